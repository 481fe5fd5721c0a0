// The stub and the references, through the learner's own run path.
import path from 'node:path'
import { shownPath } from '../base/files'
import { firstLine } from '../base/words'
import type { Evaluator } from '../evaluate/evaluator'
import type { Target } from '../evaluate/target'
import { fileTarget, trackSpec } from '../evaluate/load-target'
import { diagnose } from '../help/diagnose'
import type { Spec } from '../runner/job'
import type { TestResult, TypeProblem, Verdict } from '../runner/verdict'
import { type Exercise, solutionName, specName } from '../track/exercise'
import { type Fault, faultsIn } from './fault'
import { partTestFaults } from './parts'

export function firstProblem({ message, tests, typeErrors, notices }: Verdict): string {
  const failure = tests.find(({ status }) => status === 'fail')
  const [typeError] = typeErrors
  const typeProblem = typeError
    ? `${path.basename(typeError.file)}:${typeError.line}: ${typeError.message}`
    : notices.find(({ kind }) => kind === 'types-differ')?.message
  return message ?? (failure && `"${failure.name}" fails.\n${failure.message}`) ?? typeProblem ?? ''
}

/** An error in the spec is a failed type assertion. One in the file itself is another matter. */
function ownTypeError({ typeErrors }: Verdict, file: string): TypeProblem | undefined {
  return typeErrors.find((error) => error.file === shownPath(file))
}

export function cannotRun(verdict: Verdict, file: string): string | undefined {
  const error = ownTypeError(verdict, file)
  if (error !== undefined)
    return `It must compile, but line ${error.line} does not: ${firstLine(error.message)}\n${error.frame?.lines[error.line - error.frame.firstLine] ?? ''}`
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

export async function stubFaults(exercise: Exercise, evaluator: Evaluator): Promise<Fault[]> {
  const name = solutionName(exercise.slug)
  const file = path.join(exercise.folder, name)
  const spec = trackSpec(exercise)
  const verdict = await evaluator.evaluate(fileTarget(name, file, spec))
  const fault = (message: string): Fault => faultsIn('stub')(name, message)

  const problem = cannotRun(verdict, file)
  if (problem !== undefined) return [fault(problem)]
  if (verdict.status === 'pass')
    return [fault('The stub passes the spec. It must leave the work undone.')]
  if (verdict.status === 'timeout') return [fault('The stub hangs. It must fail at once.')]
  const diagnosis = diagnose(exercise, spec, verdict)
  if (diagnosis !== undefined) {
    return [
      fault(
        `The stub gets the diagnosis of ${diagnosis.id}. Make that mistake fail in another way.`,
      ),
    ]
  }
  const specText = spec.files[specName(exercise.slug)] ?? ''
  return verdict.tests
    .filter((test) => test.status === 'pass' && expectsThrow(test, verdict.tests, specText))
    .map((test) =>
      fault(`The stub's own throw satisfies "${test.name}". Expect a certain class or message.`),
    )
}

export function specFaults(spec: Spec, verdict: Verdict): Fault[] {
  const [name = ''] = spec.testFiles
  const text = spec.files[name] ?? ''
  const names = verdict.tests.map((test) => test.name)
  const skipped =
    verdict.status === 'fail' ? verdict.tests.filter(({ status }) => status === 'not-run') : []
  return [
    ...skipped.map((test) => `"${test.name}" is skipped. A spec skips nothing.`),
    ...(verdict.notices.some(({ kind }) => kind === 'only-ignored')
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
  references: readonly Target[],
  evaluator: Evaluator,
): Promise<Fault[]> {
  const faults: Fault[] = []
  for (const target of references) {
    const verdict = await evaluator.evaluate(target)
    if (target === references[0])
      faults.push(...specFaults(target.spec, verdict), ...partTestFaults(exercise, verdict))
    const problem = firstProblem(verdict)
    if (problem !== '') {
      faults.push(
        faultsIn('references')(`iterations/${target.code.entry}`, `It must pass. ${problem}`),
      )
    }
  }
  return faults
}
