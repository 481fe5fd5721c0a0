// Puts what Jest saw and what the type checker saw into one verdict. Neither hides the other.
import { type Notice, notice } from '../base/notice'
import { firstLine } from '../base/words'
import type { CheckReport, Diagnostic, OutlinedTest } from './checker/report'
import { describeCounterexample } from './counterexample'
import type { Failure } from './jest/events'
import { type EarlyEnd, interruptionOf } from './interruption'
import type { TestRun } from './jest/jest-runner'
import type { TestRecord } from './jest/transcript'
import { isChosen } from './job'
import type { Locator } from './locator'
import type { Outcome } from './process/outcome'
import type { TestResult, TypeProblem, Verdict } from './verdict'

export interface Evidence {
  readonly run: TestRun
  readonly check: Outcome<CheckReport>
  readonly locator: Locator
  /** Seconds for one test. */
  readonly timeLimit: number
}

const NO_REPORT: CheckReport = {
  syntaxErrors: [],
  typeErrors: [],
  exportFault: undefined,
  outline: [],
  notices: [],
}

function covers(test: OutlinedTest, file: string, line: number | undefined): boolean {
  return test.file === file && line !== undefined && test.firstLine <= line && line <= test.lastLine
}

function interruption(evidence: Evidence): EarlyEnd | undefined {
  const { check } = evidence
  const endlessLoop = check.kind === 'done' ? check.result.endlessLoop : undefined
  return interruptionOf({ ...evidence, endlessLoop })
}

function wording(failure: Failure, outlined: OutlinedTest | undefined): string {
  if (failure.counterexample === undefined) return failure.message
  const input = describeCounterexample(failure.counterexample, outlined?.parameters ?? [])
  return `${input}\n\n${failure.message}`
}

function resultOf(test: TestRecord, report: CheckReport, evidence: Evidence): TestResult {
  const { locator } = evidence
  const { name, file, line, block } = test
  const outlined = report.outline.find((each) => covers(each, file, line))
  const known = {
    name,
    output: test.output || undefined,
    declaredAt: line === undefined ? undefined : { file, line, block },
    own: locator.job.ownTests.includes(file) || undefined,
  }
  if (test.state === 'running') {
    const frame = line === undefined ? undefined : locator.frameAt({ file, line, column: 1 })
    return {
      ...known,
      status: 'fail',
      message: interruption(evidence)?.message,
      frame,
      interrupted: true,
    }
  }
  if (test.failure !== undefined) {
    const message = wording(test.failure, outlined)
    return { ...known, status: 'fail', message, ...locator.framesOf(test.failure.stack) }
  }
  if (test.state === 'waiting') return { ...known, status: 'not-run' }
  const typeError =
    outlined && report.typeErrors.find((each) => covers(outlined, each.file, each.line))
  if (typeError === undefined) return { ...known, status: 'pass' }
  return { ...known, status: 'fail', message: typeError.message, frame: locator.frameAt(typeError) }
}

function testsOf(report: CheckReport, evidence: Evidence): TestResult[] {
  const { job } = evidence.locator
  const { tests, loadErrors } = evidence.run.transcript
  const isOwn = (file: string): boolean => job.ownTests.includes(file)
  const results = tests
    .filter(({ skipped, file }) => !skipped || (job.dialect === 'track' && !isOwn(file)))
    .map((test) => resultOf(test, report, evidence))
  // The tests of a file that never loaded are known from its source.
  const unloaded = report.outline
    .filter(({ file }) => !isOwn(file) && !tests.some((test) => test.file === file))
    .map(({ name }): TestResult => ({ name, status: 'not-run' }))
  const brokenOwnFiles = loadErrors
    .filter(({ file }) => isOwn(file))
    .map(({ file, failure }): TestResult => {
      const frames = evidence.locator.framesOf(failure.stack)
      return { name: file, status: 'fail', message: failure.message, ...frames, own: true }
    })
  const chosen = [...results, ...unloaded].filter(({ name }) => isChosen(name, job.filter))
  return [...chosen, ...brokenOwnFiles]
}

function compileFailure(
  report: CheckReport,
  allPass: boolean,
  locator: Locator,
): EarlyEnd | undefined {
  const [syntax] = report.syntaxErrors
  if (syntax !== undefined) {
    return {
      kind: 'syntax-error',
      status: 'error',
      message:
        `${locator.pathOf(syntax.file)} has a syntax error on line ${syntax.line}: ${syntax.message}\n` +
        'No test can run until that is mended. The cause may be just before that place.',
      frame: locator.frameAt(syntax),
    }
  }
  if (report.moduleSyntax !== undefined) {
    const { file, line, message } = report.moduleSyntax
    return {
      kind: 'module-syntax',
      status: 'error',
      message: `${locator.pathOf(file)}:${line} ${message}`,
      frame: locator.frameAt(report.moduleSyntax),
    }
  }
  // An Exercism spec may import a name that it never runs, and its own errors do not count.
  if (report.exportFault === undefined || (allPass && locator.job.dialect === 'exercism')) return
  const message = `${locator.pathOf(locator.job.solution)} ${report.exportFault.predicate}`
  return { kind: 'missing-export', status: 'error', message }
}

function runFailure(
  { run, check, locator }: Evidence,
  tests: readonly TestResult[],
): EarlyEnd | undefined {
  const loadError = run.transcript.loadErrors.find(
    ({ file }) => !locator.job.ownTests.includes(file),
  )
  if (loadError !== undefined) {
    const { message, stack } = loadError.failure
    const { frame } = locator.framesOf(stack)
    return {
      kind: 'load-error',
      status: 'error',
      message: `The code failed outside any test.\n${message}`,
      frame,
    }
  }
  if (check.kind !== 'done') {
    return {
      kind: 'types-too-complex',
      status: check.kind === 'timeout' ? 'timeout' : 'error',
      message:
        'The type checker could not finish. Look for a type that refers to itself without end.',
    }
  }
  return tests.length === 0
    ? { kind: 'no-tests', status: 'error', message: 'The spec has no tests to run.' }
    : undefined
}

function typesDiffer({ toleratedErrors: [error] = [] }: CheckReport, locator: Locator): Notice[] {
  if (error === undefined) return []
  const message =
    'Your types do not allow all that the spec does. This does not change the verdict.\n' +
    `${locator.pathOf(error.file)}:${error.line}: ${firstLine(error.message)}`
  return [notice('types-differ', message)]
}

export function buildVerdict(evidence: Evidence): Verdict {
  const { run, check, locator } = evidence
  const report = check.kind === 'done' ? check.result : NO_REPORT
  const tests = testsOf(report, evidence)
  const allPass = tests.every((test) => test.status === 'pass')
  const isPartial = locator.job.filter !== undefined

  const typeErrors = [...report.syntaxErrors, ...report.typeErrors].flatMap(
    (error: Diagnostic): TypeProblem[] => {
      const frame = locator.frameAt(error)
      const outlined = report.outline.find((each) => covers(each, error.file, error.line))
      const test = tests.find(
        ({ declaredAt: at }) => outlined && at && covers(outlined, at.file, at.line),
      )
      const isInOtherTest =
        isPartial &&
        outlined !== undefined &&
        test === undefined &&
        report.syntaxErrors.length === 0
      return isInOtherTest ? [] : [{ ...error, file: frame.file, frame, test: test?.name }]
    },
  )
  const earlyEnd =
    compileFailure(report, allPass, locator) ??
    interruption(evidence) ??
    runFailure(evidence, tests)
  return {
    kind: 'finished',
    status: allPass && typeErrors.length === 0 ? 'pass' : 'fail',
    tests,
    typeErrors,
    partial: isPartial || undefined,
    ...earlyEnd,
    output: run.transcript.output || undefined,
    notices: [
      ...run.transcript.notices,
      ...report.notices,
      ...(allPass && !earlyEnd ? typesDiffer(report, locator) : (report.explanations ?? [])),
    ],
  }
}
