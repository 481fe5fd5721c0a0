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
}

export interface FileRows {
  readonly file: string
  /** What the file is called in the version compared with. */
  readonly baseFile: string
  readonly rows: readonly Row[]
}

/** Every line of every file, so that any line can take a comment while the changes show. */
export function fileRowsOf(version: Code, base: Code | undefined): FileRows[] {
  const changes = base ? codeChanges(base, version, Number.MAX_SAFE_INTEGER) : []
  const files = new Set([
    version.entry,
    ...Object.keys(version.files),
    ...changes.map(({ file }) => file),
  ])
  return [...files].map((file) => {
    const baseFile = base && file === version.entry ? base.entry : file
    const now = highlightLines(version.files[file] ?? '')
    const lines = changes.find((change) => change.file === file)?.hunks[0]?.lines
    if (lines === undefined) {
      const rows = now.map((spans, index): Row => ({
        change: 'same',
        before: base && index + 1,
        after: index + 1,
        spans,
      }))
      return { file, baseFile, rows }
    }
    const then = highlightLines(base?.files[baseFile] ?? '')
    let [before, after] = [0, 0]
    const rows = lines.map((line): Row => {
      if (line.startsWith('-'))
        return { change: 'removed', spans: then[before] ?? [], before: ++before }
      if (line.startsWith('+')) return { change: 'added', spans: now[after] ?? [], after: ++after }
      return { change: 'same', spans: now[after] ?? [], before: ++before, after: ++after }
    })
    return { file, baseFile, rows }
  })
}
