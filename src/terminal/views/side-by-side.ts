import { highlight } from '../highlight'
import { paint } from '../paint'
import { breakAt, clip, inline, padEnd } from '../text'

export interface Column {
  readonly title: string
  readonly code: string
}

const DIVIDER = paint.dim(' │ ')

/** A long line goes on in the next row, so that nothing is cut off. */
function rowsOf({ title, code }: Column, width: number): string[] {
  const lines = highlight(code.trimEnd()).split('\n')
  const digits = String(lines.length).length
  const rows = lines.flatMap((line, index) =>
    breakAt(line, Math.max(width - digits - 1, 1)).map(
      (part, row) => `${paint.dim((row === 0 ? String(index + 1) : '').padStart(digits))} ${part}`,
    ),
  )
  return [paint.bold(clip(inline(title), width)), ...rows]
}

export function sideBySideView(left: Column, right: Column, width: number): string {
  const columnWidth = Math.floor((width - 3) / 2)
  const [ours, theirs] = [rowsOf(left, columnWidth), rowsOf(right, columnWidth)]
  return Array.from({ length: Math.max(ours.length, theirs.length) }, (_, row) =>
    `${padEnd(ours[row] ?? '', columnWidth)}${DIVIDER}${theirs[row] ?? ''}`.trimEnd(),
  ).join('\n')
}
