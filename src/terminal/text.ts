import { createRequire } from 'node:module'
import type StringWidth from 'string-width'
import type WrapAnsi from 'wrap-ansi'

// Most lines are short and plain, and need not wait for the Unicode tables to load.
const load = createRequire(__filename)
const stringWidth = (text: string): number => (load('string-width') as typeof StringWidth)(text)
const wrapAnsi: typeof WrapAnsi = (...args) => (load('wrap-ansi') as typeof WrapAnsi)(...args)

/* eslint-disable no-control-regex -- this module is about control characters */
const CONTROLS = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g
const COLOURS = /\x1b\[[\d;]*m/g
/* eslint-enable no-control-regex */
const NARROW = /^[ -~\xa1-\xff✓✗●○…×·│─±↑↓→]*$/

/** Anyone's text, made safe to print: a control character is shown, not obeyed. */
export function plain(text: string): string {
  return text
    .replace(/\r\n/g, '\n')
    .replace(/\t/g, '  ')
    .replace(CONTROLS, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

/** `plain`, on one line. */
export function inline(text: string): string {
  return plain(text).replace(/\s*\n\s*/g, ' ')
}

export function widthOf(text: string): number {
  const bare = text.replace(COLOURS, '')
  return NARROW.test(bare) ? bare.length : stringWidth(bare)
}

export function padEnd(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - widthOf(text)))
}

/** Cuts one line to a width, keeping its colours. */
export function clip(line: string, width: number): string {
  if (widthOf(line) <= width) return line
  const room = Math.max(width - 1, 1)
  if (NARROW.test(line)) return `${line.slice(0, room)}…`
  return `${wrapAnsi(line, room, { hard: true, trim: false, wordWrap: false }).split('\n', 1)[0]}…`
}

/** One line of code as rows of a width. It keeps its colours and its spaces. */
export function breakAt(line: string, width: number): string[] {
  if (widthOf(line) <= width) return [line]
  return wrapAnsi(line, width, { hard: true, trim: false }).split('\n')
}

/** Wraps at spaces. A line that is indented stays so when it goes on. */
export function wrap(text: string, width: number): string {
  const wrapLine = (line: string): string => {
    if (widthOf(line) <= width) return line
    const margin = /^ */.exec(line)?.[0].slice(0, width / 2) ?? ''
    const room = Math.max(width - margin.length, 10)
    const rows = NARROW.test(line)
      ? line
          .trim()
          .replace(new RegExp(`(.{1,${room}})(?: +|$)|(.{${room}})`, 'g'), '$1$2\n')
          .trimEnd()
      : wrapAnsi(line, room, { hard: true })
    return indent(rows, margin)
  }
  return text.split('\n').map(wrapLine).join('\n')
}

export function indent(text: string, margin = '  '): string {
  return text.replace(/^(?=.)/gm, margin)
}

/** Text under a label, such as a bullet: only the first line has the label. */
export function hanging(label: string, text: string, width: number): string {
  const margin = widthOf(label)
  return label + indent(wrap(text, width - margin), ' '.repeat(margin)).slice(margin)
}

/** Columns as wide as their cells. The last one wraps in the room that is left. */
export function tableRows(rows: readonly (readonly string[])[], width: number): string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    Math.max(...rows.map((row) => widthOf(row[column] ?? ''))),
  )
  const line = (row: readonly string[]): string => {
    const start = row.slice(0, -1).map((cell, column) => `${padEnd(cell, widths[column] ?? 0)}  `)
    return hanging(start.join(''), row.at(-1) ?? '', width).trimEnd()
  }
  return rows.map(line)
}

export const table = (...args: Parameters<typeof tableRows>): string =>
  tableRows(...args).join('\n')
