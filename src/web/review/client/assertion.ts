// Jest's message for a failed test, taken apart where its form is known.
import { COUNTEREXAMPLE } from '../../../runner/counterexample'

export interface Assertion {
  /** Input, expected and actual, as far as the message has them. */
  readonly facts: readonly (readonly [label: string, value: string])[]
  /** What is left, such as an error or the diff of two large values. */
  readonly rest: string
}

const FACT = /^(Expected|Received)((?: [a-z]+)*): +(.*)$/

export function assertionIn(message: string): Assertion {
  const lines = message.split('\n').filter((line) => line !== '')
  const input = lines[0]?.startsWith(COUNTEREXAMPLE) ? lines.shift() : undefined
  const facts: [string, string][] = input ? [['Input', input.slice(COUNTEREXAMPLE.length)]] : []
  const [heading = '', ...others] = lines
  const pairs = others.map((line) => FACT.exec(line))
  const isSimple = heading.startsWith('expect(') && pairs.length > 1 && !pairs.includes(null)
  if (!isSimple) return { facts, rest: message.slice(input?.length).trim() }
  for (const [, side, what = '', value = ''] of pairs.filter((pair) => pair !== null))
    facts.push([(side === 'Expected' ? side : 'Actual') + what, value])
  return { facts, rest: '' }
}
