export type Status = 'pass' | 'fail' | 'error' | 'timeout'

/** A place in a file, with the lines around it. Lines and columns count from 1. */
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
}

export interface TypeProblem {
  readonly file: string
  readonly line: number
  readonly column: number
  readonly message: string
  readonly frame?: CodeFrame
  /** The test that fails because of it. */
  readonly test?: string
}

export interface Verdict {
  /** `pass` means that every test passed and no type error is left. */
  readonly status: Status
  readonly tests: readonly TestResult[]
  readonly typeErrors: readonly TypeProblem[]
  /** Why the run could not start or finish. */
  readonly message?: string
  readonly frame?: CodeFrame
  /** What the code printed outside any test. */
  readonly output?: string
  /** What the tool noticed and worked around, such as an edited spec. */
  readonly notices?: readonly string[]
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

export function errorVerdict(message: string): Verdict {
  return { status: 'error', tests: [], typeErrors: [], message }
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
