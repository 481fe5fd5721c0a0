import { messagesOf, type Notice } from '../base/notice'

export type Status = 'pass' | 'fail' | 'error' | 'timeout'

/** How a run ended. Code tests this, and never the words of a message. */
export type VerdictKind =
  | 'finished'
  | 'syntax-error'
  | 'missing-export'
  /** The code uses something that only an ES module can. */
  | 'module-syntax'
  /** The code threw outside any test. */
  | 'load-error'
  | 'timeout'
  | 'out-of-memory'
  | 'crash'
  /** The type checker could not finish. */
  | 'types-too-complex'
  | 'no-tests'
  | 'no-spec'
  /** The files could not be read. */
  | 'unreadable'

export const NOTHING_TO_RUN = 'There was nothing to run: no spec came with this solution.'

/** A position in a file, with the lines around it. Lines and columns count from 1. */
export interface CodeFrame {
  readonly file: string
  readonly line: number
  readonly column: number
  readonly firstLine: number
  readonly lines: readonly string[]
}

export interface TestResult {
  /** The describe titles and the test's title, joined by ` > `. */
  readonly name: string
  readonly status: 'pass' | 'fail' | 'not-run'
  readonly message?: string
  /** What the code printed during this test. */
  readonly output?: string
  /** The learner's line if the failure went through one, or else the spec's. */
  readonly frame?: CodeFrame
  /** The test's line in the spec, when `frame` is the learner's. */
  readonly specFrame?: CodeFrame
  /**
   * Where the test starts. The file is named as in `Spec.files`, and `block` is the position of
   * the top-level describe around the test, from 1.
   */
  readonly declaredAt?: { readonly file: string; readonly line: number; readonly block?: number }
  /** From a spec file of the learner's own. */
  readonly own?: true
  /** The run ended in this test. The verdict's message says why. */
  readonly interrupted?: true
}

export interface TypeProblem {
  readonly file: string
  readonly line: number
  readonly column: number
  readonly message: string
  /** The compiler's number for it, as in TS2322. */
  readonly code?: number
  /** What it means and what to do, in plain text with code between backticks. */
  readonly explanation?: string
  readonly frame?: CodeFrame
  /** The test that fails because of it. */
  readonly test?: string
}

/** A fact about some code. A run that is cancelled, or that fails by our fault, gives none. */
export interface Verdict {
  readonly kind: VerdictKind
  /** `pass` means that every test passed and no type error is left. */
  readonly status: Status
  readonly tests: readonly TestResult[]
  readonly typeErrors: readonly TypeProblem[]
  /** Only some of the tests were asked for, so a pass is not a pass of the exercise. */
  readonly partial?: true
  /** Why the run could not start or finish. */
  readonly message?: string
  /** The part of `message` that says what is known about a timeout's cause. */
  readonly timeoutCause?: string
  readonly frame?: CodeFrame
  /** What the code printed outside any test. */
  readonly output?: string
  /** What the tool noticed and worked around, such as an edited spec. */
  readonly notices: readonly Notice[]
}

export interface Score {
  readonly status: Status
  readonly passed: number
  readonly total: number
}

export function scoreOf({ status, tests }: Verdict): Score {
  const passed = tests.filter((test) => test.status === 'pass').length
  return { status, passed, total: tests.length }
}

/** True for a pass, and for code that only the type checker objects to. */
export function passesEveryTest(verdict: Verdict): boolean {
  const { status, passed, total } = scoreOf(verdict)
  return status === 'pass' || (status === 'fail' && total > 0 && passed === total)
}

export function errorVerdict(kind: 'no-spec' | 'unreadable', message: string): Verdict {
  return { kind, status: 'error', tests: [], typeErrors: [], message, notices: [] }
}

/** A verdict as `--json` has it, without the fields that are for our own code. */
export function verdictJson({ kind: _, timeoutCause: __, notices, ...verdict }: Verdict): object {
  return {
    ...verdict,
    tests: verdict.tests.map(({ interrupted: _, ...test }) => test),
    notices: notices.length > 0 ? messagesOf(notices) : undefined,
  }
}

export interface TestChanges {
  readonly fixed: readonly string[]
  readonly broken: readonly string[]
}

type Outcomes = { readonly tests: readonly Pick<TestResult, 'name' | 'status'>[] }

export function testChanges(before: Outcomes, after: Outcomes): TestChanges {
  const passing = ({ tests }: Outcomes): Set<string> =>
    new Set(tests.filter((test) => test.status === 'pass').map((test) => test.name))
  const [was, is] = [passing(before), passing(after)]
  return {
    fixed: [...is].filter((name) => !was.has(name)),
    broken: [...was].filter((name) => !is.has(name)),
  }
}
