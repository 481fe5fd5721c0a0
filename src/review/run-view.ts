// A verdict, as plain data for a page.
import { messagesOf } from '../base/notice'
import { cut } from '../base/words'
import type { Diagnosis } from '../help/diagnose'
import { helpFor } from '../help/help'
import type { TestResult, TypeProblem, Verdict } from '../runner/verdict'
import type { ReviewItem } from './review'
import { type Excerpt, testExcerpts } from './test-excerpt'

const MAX_TEXT = 4000
/** A stub fails every test, and nobody reads that many. */
const MAX_EXCERPTS = 25

export interface TestOutcome extends Pick<TestResult, 'name' | 'status' | 'message' | 'output'> {
  /** Where the failure went through the learner's code, if it did. */
  readonly place?: { readonly file: string; readonly line: number }
  /** For a failure: the test's own lines, and the one among them at which it failed. */
  readonly code?: { readonly excerpts: readonly Excerpt[]; readonly failedAt: number | undefined }
}

export interface Run {
  readonly message?: string
  readonly output?: string
  /** Such as that the code has a name that the exercise once asked for. */
  readonly notices: readonly string[]
  readonly tests: readonly TestOutcome[]
  readonly typeErrors: readonly Pick<TypeProblem, 'file' | 'line' | 'message' | 'explanation'>[]
  readonly diagnosis?: Diagnosis
  /** The first part of the task that is not done. Its instructions are Markdown. */
  readonly part?: { readonly title: string; readonly instructions: string }
}

const short = (text: string | undefined): string | undefined => text && cut(text, MAX_TEXT)
const nameOf = (file: string): string => file.replaceAll('\\', '/')

function codeOf(
  { declaredAt, frame, specFrame }: TestResult,
  { target }: ReviewItem,
): TestOutcome['code'] {
  const { files } = target.spec
  if (declaredAt === undefined || !Object.hasOwn(files, declaredAt.file)) return undefined
  const failedAt = [specFrame, frame].find(
    (each) => each && nameOf(each.file) === declaredAt.file,
  )?.line
  return {
    excerpts: testExcerpts(files[declaredAt.file] ?? '', declaredAt.line, failedAt),
    failedAt,
  }
}

export function runOf(verdict: Verdict, item: ReviewItem): Run {
  const { tests, typeErrors, message, output } = verdict
  const { diagnosis, current } = helpFor(item.exercise, item.target.spec, verdict)
  const explained = tests.filter(({ status }) => status === 'fail').slice(0, MAX_EXCERPTS)
  return {
    message: short(message),
    output: short(output),
    notices: messagesOf(verdict.notices).map((text) => cut(text, MAX_TEXT)),
    tests: tests.map((test) => {
      const { name, status, frame } = test
      const isInCode = frame && Object.hasOwn(item.code.files, nameOf(frame.file))
      return {
        name,
        status,
        message: short(test.message),
        output: short(test.output),
        place: isInCode ? { file: nameOf(frame.file), line: frame.line } : undefined,
        code: explained.includes(test) ? codeOf(test, item) : undefined,
      }
    }),
    typeErrors: typeErrors.map((each) => ({
      file: nameOf(each.file),
      line: each.line,
      message: cut(each.message, MAX_TEXT),
      explanation: each.explanation,
    })),
    diagnosis,
    part: current?.instructions
      ? { title: current.title, instructions: current.instructions }
      : undefined,
  }
}
