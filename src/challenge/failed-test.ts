// The learner has no copy of the extra tests, so a failure has to explain itself.
import { cut } from '../base/words'
import type { TestResult } from '../runner/verdict'
import { EXTRA_SPEC } from '../track/exercise'

const MAX_LINES = 8
const MAX_DETAIL = 600

const depthOf = (code: string): number => code.split('(').length - code.split(')').length

/** The test's lines, up to the end of the statement that failed. */
export function excerptOf(test: TestResult, specText: string): string | undefined {
  const frame = test.specFrame ?? test.frame
  const start = test.declaredAt?.line
  if (!frame?.file.endsWith(EXTRA_SPEC) || start === undefined || frame.line <= start)
    return undefined
  const lines = specText.split('\n')
  let end = frame.line
  while (end < frame.line + MAX_LINES && depthOf(lines.slice(frame.line - 1, end).join('')) > 0)
    end++
  const shown = lines
    .slice(start, end)
    .filter((line) => line.trim() !== '')
    .slice(-MAX_LINES)
  const margin = Math.min(...shown.map((line) => line.search(/\S/)))
  return shown.map((line) => line.slice(margin)).join('\n')
}

/** Jest's first line only repeats the assertion, which the excerpt shows. */
export function detailOf(message: string): string | undefined {
  return cut(message.replace(/^expect\(received\).*\n+/, ''), MAX_DETAIL) || undefined
}
