// The lines of a spec that a mentor needs in order to understand one test.
import { identifiersIn, statementLength } from '../workspace/lexer'

export interface Excerpt {
  readonly firstLine: number
  readonly text: string
}

const MAX_LINES = 30
const MAX_DECLARATIONS = 4
const DECLARATION = /^\s*(?:const|let|(?:async )?function\*?|class|type|interface) (\w+)/
const LOOP = /^\s*for\b|\.(forEach|each)\b/

const indentOf = (line = ''): number => line.search(/\S/)

/** A line such as `])('adds %i', …` belongs to a statement that starts above it. */
function startOf(lines: readonly string[], index: number): number {
  if (!/^\s*[\])}`]/.test(lines[index] ?? '')) return index
  const start = lines
    .slice(0, index)
    .findLastIndex((line) => indentOf(line) === indentOf(lines[index]))
  return start === -1 ? index : startOf(lines, start)
}

const endOf = (lines: readonly string[], start: number): number =>
  start + statementLength(lines.slice(start).join('\n'))

/** A long one is cut so that it still has the line `keep`. */
function excerptOf(lines: readonly string[], start: number, end: number, keep = start): Excerpt {
  const from = Math.max(start, Math.min(keep + 5, end) - MAX_LINES)
  const shown = lines.slice(from, Math.min(end, from + MAX_LINES))
  const margin = Math.min(...shown.map((line) => indentOf(line)).filter((indent) => indent >= 0))
  return { firstLine: from + 1, text: shown.map((line) => line.slice(margin)).join('\n') }
}

/**
 * The test that is declared at `line`, after the loops around it and the values that it names,
 * which hold its inputs. `failedAt` is the line at which it failed.
 */
export function testExcerpts(specText: string, line: number, failedAt = line): Excerpt[] {
  const lines = specText.split('\n')
  if (line > lines.length) return []
  const start = startOf(lines, line - 1)
  const end = endOf(lines, start)
  const test = excerptOf(lines, start, end, Math.min(failedAt, end) - 1)
  const names = new Set(identifiersIn(lines.slice(start, end).join('\n')))

  const context: Excerpt[] = []
  let indent = indentOf(lines[start])
  // Going up, only a line that is indented no deeper than the last can be in the test's scope.
  for (let index = start - 1; index >= 0 && context.length < MAX_DECLARATIONS; index--) {
    const own = indentOf(lines[index])
    if (own === -1 || own > indent) continue
    const first = startOf(lines, index)
    const isLoop = own < indent && LOOP.test(lines[first] ?? '')
    const isUsed = names.delete(DECLARATION.exec(lines[first] ?? '')?.[1] ?? '')
    if (isLoop) for (const name of identifiersIn(lines[first] ?? '')) names.add(name)
    if (isLoop || isUsed)
      context.unshift(excerptOf(lines, first, isLoop ? index + 1 : endOf(lines, first)))
    indent = own
    index = first
  }
  return [...context, test]
}
