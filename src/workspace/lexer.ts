// What a file refers to, read from its tokens, so that nothing in a comment or a string counts.
// The compiler could tell too, but loading it would double the time of a command.
import jsTokens, { type Token } from 'js-tokens'
import { isRelative } from '../runner/imports'

const IGNORED: readonly Token['type'][] = [
  'WhiteSpace',
  'LineTerminatorSequence',
  'MultiLineComment',
  'SingleLineComment',
  'HashbangComment',
]
/** To a JavaScript lexer, the `/` in TypeScript's `a! / b` would start a regular expression. */
const NON_NULL_BEFORE_SLASH = /(?<=[\w$)\]])(?<!\breturn)!(?=\s*\/)/g

function tokensOf(text: string): Token[] {
  const tokens: Token[] = []
  try {
    for (const token of jsTokens(text.replace(NON_NULL_BEFORE_SLASH, ''))) {
      if (!IGNORED.includes(token.type)) tokens.push(token)
    }
  } catch (error) {
    // A token of many megabytes overflows the stack. Imports are at the top, so they have been read.
    if (!(error instanceof RangeError)) throw error
  }
  return tokens
}

/** The code alone, with a space between tokens. */
export function withoutComments(text: string): string {
  return tokensOf(text)
    .map(({ value }) => value)
    .join(' ')
}

export function identifiersIn(text: string): string[] {
  return tokensOf(text).flatMap(({ type, value }) => (type === 'IdentifierName' ? value : []))
}

/** How many lines the first statement takes: it goes on while a bracket is open, or after `=>`. */
export function statementLength(text: string): number {
  let [depth, length, last] = [0, 1, '']
  for (const { type, value } of jsTokens(text)) {
    if (type === 'LineTerminatorSequence' && depth <= 0 && !/^(=|=>)$/.test(last)) break
    if (type === 'Punctuator')
      depth += Number('([{'.includes(value)) - Number(')]}'.includes(value))
    if (!IGNORED.includes(type)) last = value
    length += value.split('\n').length - 1
  }
  return length
}

/** Whether the string at `index` names a module: `from 'a'`, `import 'a'`, `import('a')`, `require('a')`. */
function isSpecifier(tokens: readonly Token[], index: number): boolean {
  const [third, second, first] = [3, 2, 1].map((back) => tokens[index - back]?.value)
  if (first === 'from' || first === 'import') return second !== '.'
  return first === '(' && (second === 'import' || second === 'require') && third !== '.'
}

export function importsIn(text: string): string[] {
  return tokensOf(text).flatMap(({ type, value }, index, tokens) => {
    const isString = type === 'StringLiteral' || type === 'NoSubstitutionTemplate'
    return isString && isSpecifier(tokens, index) ? [value.slice(1, -1)] : []
  })
}

export const relativeImports = (text: string): string[] => importsIn(text).filter(isRelative)

/** JSON with comments and trailing commas, as in a tsconfig.json. It throws as `JSON.parse` does. */
export function parseLooseJson(text: string): unknown {
  const values = tokensOf(text).map(({ value }) => value)
  const isTrailing = (index: number): boolean => /^[\]}]$/.test(values[index + 1] ?? '')
  const json = values.filter((value, index) => value !== ',' || !isTrailing(index)).join('')
  return JSON.parse(json || '{}')
}
