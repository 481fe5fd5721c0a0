import type { Span } from '../../../base/highlight'
import { codeChanges } from '../../../compare/code-diff'
import type { Code } from '../../../runner/job'
import { highlightLines } from '../../components/code'

export interface Row {
  readonly change: 'same' | 'added' | 'removed'
  /** Its number in the version compared with, and in the version being looked at. */
  readonly before?: number
  readonly after?: number
  readonly spans: readonly Span[]
  /** Of a line that is in both, and may differ in white space. */
  readonly baseSpans?: readonly Span[]
}

export interface FileRows {
  readonly file: string
  /** What the file is called in the version compared with. */
  readonly baseFile: string
  readonly rows: readonly Row[]
}

function withoutSpace({ entry, files }: Code): Code {
  // A last line of only spaces must stay a line.
  const bare = (text: string): string => text.replace(/(?<=[^\n])$/, '\n').replace(/[^\S\n]+/g, '')
  return {
    entry,
    files: Object.fromEntries(Object.entries(files).map(([name, text]) => [name, bare(text)])),
  }
}

/** Every line of every file, so that any line can take a comment while the changes show. */
export function fileRowsOf(
  version: Code,
  base: Code | undefined,
  ignoresSpace = false,
): FileRows[] {
  const compared = (code: Code): Code => (ignoresSpace ? withoutSpace(code) : code)
  const changes = base
    ? codeChanges(compared(base), compared(version), Number.MAX_SAFE_INTEGER)
    : []
  const files = new Set([
    version.entry,
    ...Object.keys(version.files),
    ...changes.map(({ file }) => file),
  ])
  return [...files].map((file) => {
    const baseFile = base && file === version.entry ? base.entry : file
    const now = highlightLines(version.files[file] ?? '')
    const then = highlightLines(base?.files[baseFile] ?? '')
    const lines = changes.find((change) => change.file === file)?.hunks[0]?.lines
    if (lines === undefined) {
      const rows = now.map((spans, index): Row => ({
        change: 'same',
        before: base && index + 1,
        after: index + 1,
        spans,
        baseSpans: then[index],
      }))
      return { file, baseFile, rows }
    }
    let [before, after] = [0, 0]
    const rows = lines.map((line): Row => {
      if (line.startsWith('-'))
        return { change: 'removed', spans: then[before] ?? [], before: ++before }
      if (line.startsWith('+')) return { change: 'added', spans: now[after] ?? [], after: ++after }
      return {
        change: 'same',
        spans: now[after] ?? [],
        baseSpans: then[before],
        before: ++before,
        after: ++after,
      }
    })
    return { file, baseFile, rows }
  })
}

export type Pair = readonly [left: Row | undefined, right: Row | undefined]

/** For side by side: each run of removed lines stands beside the added lines that follow it. */
export function pairsOf(rows: readonly Row[]): Pair[] {
  const pairs: [Row | undefined, Row | undefined][] = []
  let free = 0
  for (const row of rows) {
    const waiting = row.change === 'added' ? pairs[free] : undefined
    if (waiting) waiting[1] = row
    else
      pairs.push([
        row.change === 'added' ? undefined : row,
        row.change === 'removed' ? undefined : row,
      ])
    if (row.change !== 'removed') free = waiting ? free + 1 : pairs.length
  }
  return pairs
}
