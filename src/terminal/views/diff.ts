import { count, lines, paragraphs } from '../../base/words'
import type { FileChange } from '../../compare/code-diff'
import type { TestChanges } from '../../runner/verdict'
import { paint } from '../paint'
import { hanging, inline, plain } from '../text'

const TESTS_NAMED = 10

function lineView(line: string): string {
  const colour = { '+': paint.green, '-': paint.red }[line.charAt(0)] ?? String
  return colour(plain(line))
}

export const replacementView = (removed: readonly string[], added: readonly string[]): string =>
  lines(
    ...removed.map((line) => lineView(`- ${line}`)),
    ...added.map((line) => lineView(`+ ${line}`)),
  )

export function codeChangesView(
  changes: readonly FileChange[],
  before: string,
  after: string,
): string {
  if (changes.length === 0) return 'The code is the same.'
  const fileView = ({ file, hunks }: FileChange): string =>
    lines(
      paint.bold(`--- ${inline(file)} (${inline(before)})`),
      paint.bold(`+++ ${inline(file)} (${inline(after)})`),
      ...hunks.flatMap((hunk) => [
        paint.cyan(`@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`),
        ...hunk.lines.map(lineView),
      ]),
    )
  return paragraphs(...changes.map(fileView))
}

export function testChangesView({ fixed, broken }: TestChanges, width: number): string {
  const group = (names: readonly string[], verb: string, mark: string): string | false =>
    names.length > 0 &&
    lines(
      paint.bold(`${count(names.length, 'test')} ${verb}`),
      ...names.slice(0, TESTS_NAMED).map((name) => hanging(`  ${mark} `, inline(name), width)),
      names.length > TESTS_NAMED && paint.dim(`  and ${names.length - TESTS_NAMED} more`),
    )
  const groups = paragraphs(
    group(fixed, 'fixed', paint.green('✓')),
    group(broken, 'broken', paint.red('✗')),
  )
  return groups || 'No test was fixed or broken.'
}
