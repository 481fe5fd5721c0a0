// The stub, the references and the mistakes, through the learner's own run path.
import path from 'node:path'
import { shownPath } from '../base/files'
import { firstLine } from '../base/words'
import type { Judge } from '../runner/runner'
import type { TestResult, TypeProblem, Verdict } from '../runner/verdict'
import { type Exercise, mistakesOf, solutionName, specName } from '../track/exercise'
import { type Entry, entryAt, trackSpec } from '../workspace/assignment'
import { type Fault, faultsIn } from './fault'
import { nameInside } from './files'

function firstTrouble({ message, tests, typeErrors }: Verdict): string {
  const failure = tests.find(({ status }) => status === 'fail')
  const [typeError] = typeErrors
  const typeTrouble =
    typeError && `${path.basename(typeError.file)}:${typeError.line}: ${typeError.message}`
  return message ?? (failure && `"${failure.name}" fails.\n${failure.message}`) ?? typeTrouble ?? ''
}

/** An error in the spec is a failed type assertion. One in the file itself is another matter. */
function ownTypeError({ typeErrors }: Verdict, file: string): TypeProblem | undefined {
  return typeErrors.find((error) => error.file === shownPath(file))
}

function cannotRun(verdict: Verdict, file: string): string | undefined {
  const error = ownTypeError(verdict, file)
  if (error !== undefined)
    return `It must compile, but line ${error.line} does not: ${firstLine(error.message)}`
  return verdict.status === 'error' ? `It must compile and load. ${verdict.message}` : undefined
}

/** Whether a test waits for an error, going by its source up to where the next one starts. */
function expectsThrow(test: TestResult, all: readonly TestResult[], specText: string): boolean {
  const start = test.declaredAt?.line ?? 1
  const next = all.find(({ declaredAt }) => (declaredAt?.line ?? 0) > start)?.declaredAt?.line
  const source = specText
    .split('\n')
    .slice(start - 1, next && next - 1)
    .join('\n')
  return /(?<!\.not)\.(toThrow|rejects)\b/.test(source)
}

export async function stubFaults(exercise: Exercise, judge: Judge): Promise<Fault[]> {
  const name = solutionName(exercise.slug)
  const file = path.join(exercise.folder, name)
  const { spec, candidate } = entryAt(name, file, trackSpec(exercise))
  const verdict = await judge.judge(spec, candidate)
  const fault = (message: string): Fault => faultsIn('stub')(name, message)

  const problem = cannotRun(verdict, file)
  if (problem !== undefined) return [fault(problem)]
  if (verdict.status === 'pass')
    return [fault('The stub passes the spec. It must leave the work undone.')]
  if (verdict.status === 'timeout') return [fault('The stub hangs. It must fail at once.')]
  const specText = spec.files[specName(exercise.slug)] ?? ''
  return verdict.tests
    .filter((test) => test.status === 'pass' && expectsThrow(test, verdict.tests, specText))
    .map((test) =>
      fault(`The stub's own throw satisfies "${test.name}". Expect a certain class or message.`),
    )
}

function specFaults(exercise: Exercise, { spec }: Entry, verdict: Verdict): Fault[] {
  const name = specName(exercise.slug)
  const text = spec.files[name] ?? ''
  const names = verdict.tests.map((test) => test.name)
  const skipped =
    verdict.status === 'fail' ? verdict.tests.filter(({ status }) => status === 'not-run') : []
  return [
    ...skipped.map((test) => `"${test.name}" is skipped. A spec skips nothing.`),
    ...(verdict.notices?.some((notice) => notice.includes('`.only`'))
      ? ['Take out `.only`, which skips the other tests.']
      : []),
    ...(text.includes('fast-check') && !/\bseed\b/.test(text)
      ? ['Fix the seed, with `fc.configureGlobal({ seed: 1 })`.']
      : []),
    ...[...new Set(names.filter((each, index) => names.indexOf(each) < index))].map(
      (twice) => `Two tests are called "${twice}". Tell them apart.`,
    ),
  ].map((message) => faultsIn('spec')(name, message))
}

export async function referenceFaults(
  exercise: Exercise,
  references: readonly Entry[],
  judge: Judge,
): Promise<Fault[]> {
  const faults: Fault[] = []
  for (const entry of references) {
    const verdict = await judge.judge(entry.spec, entry.candidate)
    if (entry === references[0]) faults.push(...specFaults(exercise, entry, verdict))
    const trouble = firstTrouble(verdict)
    if (trouble !== '') {
      faults.push(
        faultsIn('references')(`iterations/${entry.candidate.entry}`, `It must pass. ${trouble}`),
      )
    }
  }
  return faults
}

export async function mistakeFaults(exercise: Exercise, judge: Judge): Promise<Fault[]> {
  const faults: Fault[] = []
  for (const file of mistakesOf(exercise)) {
    const name = nameInside(exercise, file)
    const { spec, candidate } = entryAt(name, file, trackSpec(exercise))
    const verdict = await judge.judge(spec, candidate)
    const accepted =
      verdict.status === 'pass'
        ? 'The spec accepts this mistake. Add a test that rejects it.'
        : undefined
    const problem = cannotRun(verdict, file) ?? accepted
    if (problem !== undefined) faults.push(faultsIn('mistakes')(name, problem))
  }
  return faults
}
