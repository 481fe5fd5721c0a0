import { structuredPatch, type StructuredPatchHunk } from 'diff'
import type { Code } from '../runner/job'

export interface FileChange {
  readonly file: string
  readonly hunks: readonly StructuredPatchHunk[]
}

/** Past this many edits, working out the shortest diff takes longer than it is worth. */
const MAX_EDITS = 2000

function hunksOf(before: string, after: string, context: number): StructuredPatchHunk[] {
  // A missing last line end is no change to the code.
  const [a = '', b = ''] = [before, after].map((text) => text.replace(/(?<=[^\n])$/, '\n'))
  const patch = structuredPatch('', '', a, b, '', '', { context, maxEditLength: MAX_EDITS })
  if (patch !== undefined) return patch.hunks
  const [removed = [], added = []] = [a, b].map((text) => text.split('\n').slice(0, -1))
  const lines = [...removed.map((line) => `-${line}`), ...added.map((line) => `+${line}`)]
  return [{ oldStart: 1, oldLines: removed.length, newStart: 1, newLines: added.length, lines }]
}

/** The files that differ. The two entries are set against each other, whatever their names. */
export function codeChanges(before: Code, after: Code, context = 3): FileChange[] {
  const helpers = [before, after].flatMap(({ entry, files }) =>
    Object.keys(files).filter((name) => name !== entry),
  )
  const pairs = [
    [before.entry, after.entry],
    ...Array.from(new Set(helpers), (name) => [name, name]),
  ]
  return pairs
    .map(([old = '', file = '']) => ({
      file,
      hunks: hunksOf(before.files[old] ?? '', after.files[file] ?? '', context),
    }))
    .filter(({ hunks }) => hunks.length > 0)
}
