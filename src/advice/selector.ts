import { nearMiss } from '../base/near-miss'
import { errorMessage } from '../base/errors'
import { loadThrough } from './libraries'

interface Part {
  readonly type?: string
  readonly name?: string
  readonly value?: unknown
}

const CLASSES = ['statement', 'expression', 'declaration', 'function', 'pattern']
const LOOPS = 'ForStatement, ForInStatement, ForOfStatement, WhileStatement, DoWhileStatement'

/** Writes out `:loop`, which is ours, and leaves strings and regular expressions alone. */
export function expandSelector(selector: string): string {
  return selector.replace(/"[^"]*"|'[^']*'|\/(?:\\.|[^/])*\/|:loop\b/g, (text) =>
    text === ':loop' ? `:matches(${LOOPS})` : text,
  )
}

function partsOf(value: unknown): Part[] {
  if (typeof value !== 'object' || value === null) return []
  return [value, ...Object.values(value).flatMap(partsOf)]
}

// A misspelt name parses well, and then never matches.
function partProblem({ type, name = '', value }: Part): string | undefined {
  if (type === 'class' && !CLASSES.includes(name.toLowerCase())) {
    return `there is no :${name}. Use :loop, :${CLASSES.join(', :')}`
  }
  const { visitorKeys } = loadThrough<{ visitorKeys: object }>(
    'typescript-eslint',
    '@typescript-eslint/visitor-keys',
  )
  if (type !== 'identifier' || Object.hasOwn(visitorKeys, String(value))) return undefined
  const meant = nearMiss(String(value), Object.keys(visitorKeys))
  return `there is no node type ${String(value)}${meant ? `. Did you mean ${meant}?` : ''}`
}

/** What is wrong with an ESLint selector, if anything. It loads the selector parser alone. */
export function selectorProblem(selector: string): string | undefined {
  const esquery = loadThrough<{ parse(text: string): unknown }>('eslint', 'esquery')
  const expanded = expandSelector(selector)
  try {
    const parts = partsOf(esquery.parse(expanded))
    return parts.length === 0 ? 'write a selector here' : parts.map(partProblem).find(Boolean)
  } catch (error) {
    const offset = (error as { location?: { start: { offset: number } } }).location?.start.offset
    if (offset === undefined) return `the selector does not parse: ${errorMessage(error)}`
    const rest = expanded.slice(offset, offset + 20)
    return rest === ''
      ? 'the selector ends too soon. Close every bracket and quote'
      : `the selector does not parse from \`${rest}\``
  }
}
