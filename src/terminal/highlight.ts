import { createRequire } from 'node:module'
import type * as Highlight from '../base/highlight'
import { paint } from './paint'
import { plain } from './text'

const COLOURS: Readonly<Record<string, (text: string) => string>> = {
  keyword: paint.magenta,
  string: paint.green,
  regexp: paint.green,
  number: paint.yellow,
  literal: paint.yellow,
  built_in: paint.cyan,
  comment: paint.dim,
  doctag: paint.dim,
}

// Most output has no code in it, and need not wait for the grammar to load.
const load = (): typeof Highlight =>
  createRequire(__filename)('../base/highlight') as typeof Highlight

/** TypeScript in colour, safe to print. No colour runs on from one line into the next. */
export function highlight(source: string): string {
  const code = plain(source)
  if (!paint.isColorSupported) return code
  const coloured = ({ text, scope = '' }: Highlight.Span): string => COLOURS[scope]?.(text) ?? text
  return load()
    .spansByLine(code)
    .map((spans) => spans.map(coloured).join(''))
    .join('\n')
}
