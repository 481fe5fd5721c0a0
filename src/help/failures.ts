// How a solution fails, without anything that depends on its names, its layout or Node's version.
import * as v from 'valibot'
import { shortHash } from '../base/hash'
import { cut, firstLine } from '../base/words'
import { COUNTEREXAMPLE } from '../runner/counterexample'
import type { TestResult, Verdict } from '../runner/verdict'

export const failureSchema = v.object({
  /** What the code did, such as `gave "24:00"` or `threw TypeError`. */
  answer: v.string(),
  /** The line of the assertion that failed. */
  line: v.optional(v.number()),
  /** For a property, the smallest input that fails. */
  input: v.optional(v.string()),
})

export type Failure = v.InferOutput<typeof failureSchema>
/** By the name of the test, in the order of the spec. */
export type Failures = Readonly<Record<string, Failure>>

const MAX_LENGTH = 80
const DID_NOT_FINISH = 'did not finish'
const STACK_OVERFLOW = 'Maximum call stack'

export const isTooMuchWork = (answer: string): boolean =>
  answer === DID_NOT_FINISH || answer.includes(STACK_OVERFLOW)

function shortened(text: string): string {
  const line = text.replace(/\s*\n\s*/g, ' ').trim()
  return line.length <= MAX_LENGTH ? line : `${cut(line, MAX_LENGTH)} ${shortHash(line)}`
}

const BUILT_IN_ERROR = /^(Range|Reference|Syntax|Type)Error$/

/** Only what the language or the spec has chosen counts. The rest is in the author's own words. */
function thrown(name: string, message: string, specText: string): string {
  const kind = BUILT_IN_ERROR.test(name) ? name : 'Error'
  const isKnown = message.startsWith(STACK_OVERFLOW) || (message && specText.includes(message))
  return isKnown ? `threw ${kind}: ${message}` : `threw ${kind}`
}

function received(message: string, specText: string): string {
  const field = (label: string): string | undefined =>
    new RegExp(`^(?:Received|Error) ${label}: +"?(.*?)"?$`, 'm').exec(message)?.[1]
  const text = field('message')
  if (text !== undefined) return thrown(field('(?:constructor|name)') ?? 'Error', text, specText)
  if (message.includes('Received function did not throw')) return 'did not throw'

  const [, ...rest] = message.split('\n')
  const isDiff = rest.some((line) => line.startsWith('+ Received'))
  const value = isDiff
    ? rest.filter((line) => !/^(-|\+ Received|@@)/.test(line)).map((line) => line.slice(1))
    : rest.flatMap((line) => /^\s*Received[\w ]*: (.*)/.exec(line)?.[1] ?? [])
  return `gave ${(value.length > 0 ? value : rest).join('\n').replace(/\[Function \w+\]/g, '[Function]')}`
}

function answerIn(message: string, specText: string): string {
  if (message.startsWith('expect(')) return received(message, specText)
  const [, name, text = ''] = /^(\w*Error):(?: (.*)|$)/.exec(firstLine(message)) ?? []
  if (name !== undefined) return thrown(name, text, specText)
  // A type assertion says what the type is. Other errors may go on about the solution's own names.
  const type = /but it is\s([^]*)/.exec(message)?.[1]
  return type === undefined ? firstLine(message) : `gave the type ${type.trim()}`
}

function failureOf(
  { message = '', frame, specFrame, interrupted }: TestResult,
  specText: string,
): Failure {
  if (interrupted) return { answer: DID_NOT_FINISH }
  const isProperty = message.startsWith(COUNTEREXAMPLE)
  const cause = isProperty ? message.slice(message.indexOf('\n\n') + 2) : message
  const answer = shortened(answerIn(cause, specText))
  if (isTooMuchWork(answer)) return { answer }
  return {
    answer,
    line: cause.startsWith('expect(') ? (specFrame ?? frame)?.line : undefined,
    input: isProperty ? shortened(firstLine(message).slice(COUNTEREXAMPLE.length)) : undefined,
  }
}

export function failuresOf({ tests }: Verdict, specText: string): Failures {
  return Object.fromEntries(
    tests
      .filter(({ status, own }) => status === 'fail' && !own)
      .map((test) => [test.name, failureOf(test, specText)]),
  )
}
