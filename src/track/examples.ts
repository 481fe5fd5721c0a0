// The TypeScript examples in an exercise's Markdown.
import { lexer, type MarkedToken, walkTokens } from 'marked'
import { firstLine } from '../base/words'

export function tokensOf(markdown: string): MarkedToken[] {
  const tokens: MarkedToken[] = []
  void walkTokens(lexer(markdown), (token) => void tokens.push(token as MarkedToken))
  return tokens
}

export interface Example {
  /** The heading above it. */
  readonly heading: string
  /** Each line of code, with its number in the Markdown file. */
  readonly lines: readonly { readonly text: string; readonly number: number }[]
}

/** Each ```ts block is a module, except that a ```ts continued block adds to the one before. */
export function examplesIn(markdown: string): Example[] {
  const examples: Example[] = []
  let searchFrom = 0
  let heading = ''
  for (const token of tokensOf(markdown)) {
    if (token.type === 'heading') heading = token.text
    if (token.type !== 'code' || !/^(ts|typescript)\b/.test(token.lang ?? '')) continue
    searchFrom = markdown.indexOf(firstLine(token.raw), searchFrom) + 1
    const fence = markdown.slice(0, searchFrom).split('\n').length
    const lines = token.text.split('\n').map((text, index) => ({ text, number: fence + index + 1 }))
    const before = token.lang?.includes('continued') ? examples.pop()?.lines : undefined
    examples.push({ heading, lines: [...(before ?? []), ...lines] })
  }
  return examples
}

/** As a module, so that its names are its own. */
export const textOf = ({ lines }: Example): string =>
  `${lines.map(({ text }) => text).join('\n')}\n\nexport {}\n`
