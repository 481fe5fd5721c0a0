import type { CodeFrame } from '../../runner/verdict'
import { highlight } from '../highlight'
import { paint } from '../paint'
import { clip, indent, inline, plain, widthOf, wrap } from '../text'

/** A whole file with its line numbers. Nothing is cut, so that it can be read and copied. */
export function listingView(text: string): string {
  const lines = highlight(text.replace(/\n$/, '')).split('\n')
  const digits = String(lines.length).length
  return lines
    .map((line, index) =>
      `${paint.dim(`${String(index + 1).padStart(digits)} │`)} ${line}`.trimEnd(),
    )
    .join('\n')
}

export function positionView({
  file,
  line,
  column,
}: Pick<CodeFrame, 'file' | 'line' | 'column'>): string {
  return paint.cyan(`${inline(file)}:${line}:${column}`)
}

/** `around` is how many lines to show on each side of the one that matters. */
export function frameView(frame: CodeFrame, width: number, around = 2): string {
  const digits = String(frame.firstLine + frame.lines.length).length
  const gutter = (label: string | number): string =>
    paint.dim(`${String(label).padStart(digits)} │`)
  const rows = highlight(frame.lines.join('\n'))
    .split('\n')
    .flatMap((text, index) => {
      const number = frame.firstLine + index
      if (Math.abs(number - frame.line) > around) return []
      if (number !== frame.line) return [`  ${gutter(number)} ${text}`]
      const offset = widthOf(plain(frame.lines[index]?.slice(0, frame.column - 1) ?? ''))
      const caret = `  ${gutter('')} ${' '.repeat(offset)}${paint.red('^')}`
      const row = `${paint.red('>')} ${gutter(number)} ${text}`
      return widthOf(caret) <= width ? [row, caret] : [row]
    })
  return [positionView(frame), ...rows.map((row) => clip(row.trimEnd(), width))].join('\n')
}

/** A comment that does not fit goes below its line, so that what is shown can still be pasted. */
export function exampleView(code: string, width: number): string {
  const room = width - 4
  const fitted = plain(code).replace(
    /^(.*?) \/\/ (.*)$/gm,
    (line, statement: string, comment: string) =>
      widthOf(line) <= room ? line : `${statement}\n${indent(wrap(comment, room - 3), '// ')}`,
  )
  return indent(wrap(highlight(fitted), room), '    ')
}

/** Plain text with code between backticks. */
export function sentenceView(text: string, width: number): string {
  const shown = inline(text)
  return wrap(
    paint.isColorSupported
      ? shown.replace(/`([^`]+)`/g, (_all, code: string) => paint.cyan(code))
      : shown,
    width,
  )
}

/** Empty for a reference that has none. */
export function knownFlawView(flaw: string | undefined, width: number): string {
  if (flaw === undefined) return ''
  return wrap(`${paint.yellow('Known flaw:')} ${sentenceView(flaw, Infinity)}`, width)
}
