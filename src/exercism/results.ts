// results.json, version 3, as Exercism's test runner interface defines it.
import { jsonText } from '../base/json-file'
import { cut, grouped } from '../base/words'

export interface TestReport {
  readonly name: string
  readonly status: 'pass' | 'fail' | 'error'
  readonly message?: string
  readonly output?: string
  readonly test_code?: string
  readonly task_id?: number
}

export type Results =
  | { readonly version: 3; readonly status: 'pass' | 'fail'; readonly tests: readonly TestReport[] }
  | { readonly version: 3; readonly status: 'error'; readonly message: string }

const MAX_FILE_BYTES = 500_000
const MAX_MESSAGE_LENGTH = 65_535
const MAX_OUTPUT_LENGTH = 500
const CUT_NOTICE = `\n[Output cut to ${MAX_OUTPUT_LENGTH} characters]`
/** What each text of a test is cut to, in turn, until the file is small enough. */
const TEXT_LIMITS = [MAX_MESSAGE_LENGTH, 2000, 500, 150, 40]

export function errorResults(message: string): Results {
  return { version: 3, status: 'error', message: cut(message, MAX_MESSAGE_LENGTH) }
}

function cutOutput(output: string, limit: number): string {
  const room = Math.min(limit, MAX_OUTPUT_LENGTH)
  if (output.length <= room) return output
  const notice = room === MAX_OUTPUT_LENGTH ? CUT_NOTICE : '\n[Output cut]'
  return cut(output, room - notice.length) + notice
}

function shortened(test: TestReport, limit: number): TestReport {
  return {
    ...test,
    message: test.message && cut(test.message, limit),
    output: test.output && cutOutput(test.output, limit),
    test_code: test.test_code && cut(test.test_code, limit),
  }
}

export function testResults(tests: readonly TestReport[]): Results {
  const status = tests.every((test) => test.status === 'pass') ? 'pass' : 'fail'
  const firstFailure = tests.findIndex((test) => test.status !== 'pass')
  for (const limit of TEXT_LIMITS) {
    // The first failure is the one that the learner reads, so it is the last to be cut.
    const entries = tests.map((test, at) =>
      shortened(test, at === firstFailure ? Math.max(limit, 4000) : limit),
    )
    const results: Results = { version: 3, status, tests: entries }
    if (Buffer.byteLength(jsonText(results)) <= MAX_FILE_BYTES) return results
  }
  return errorResults(
    `The results of ${grouped(tests.length)} tests do not fit in ${MAX_FILE_BYTES / 1000} KB.`,
  )
}
