import { getDefaults, lexer, type MarkedToken, type Token, Tokenizer, type Tokens } from 'marked'
import { highlight } from './highlight'
import { paint } from './paint'
import { hanging, indent, plain, table, widthOf, wrap } from './text'

/** These three patterns take most of a `reprise hint` to compile, and few texts can match them. */
class GuardedTokenizer extends Tokenizer {
  override lheading(text: string): Tokens.Heading | undefined {
    return /\n *[=-]/.test(text) ? super.lheading(text) : undefined
  }

  override blockquote(text: string): Tokens.Blockquote | undefined {
    return /^ *>/.test(text) ? super.blockquote(text) : undefined
  }

  override html(text: string): Tokens.HTML | undefined {
    return /^ *</.test(text) ? super.html(text) : undefined
  }
}

const codeSpan = (code: string): string =>
  paint.isColorSupported ? paint.cyan(code) : `\`${code}\``

function span(token: MarkedToken): string {
  switch (token.type) {
    case 'strong':
      return paint.bold(spans(token.tokens))
    case 'em':
      return paint.italic(spans(token.tokens))
    case 'codespan':
      return codeSpan(token.text)
    case 'link':
      return (
        spans(token.tokens) +
        (/^http/.test(token.href) && token.href !== token.text ? ` (${token.href})` : '')
      )
    case 'br':
      return '\n'
    case 'text':
      return token.tokens ? spans(token.tokens) : token.text.replace(/\s*\n\s*/g, ' ')
    default:
      return 'text' in token ? token.text : token.raw
  }
}

const spans = (tokens: readonly Token[]): string => (tokens as MarkedToken[]).map(span).join('')

function tableBlock({ header, rows }: Tokens.Table, width: number): string {
  const head = header.map((cell) => paint.bold(spans(cell.tokens)))
  const body = rows.map((row) => row.map((cell) => spans(cell.tokens)))
  const leading = head
    .slice(0, -1)
    .map(
      (title, column) =>
        Math.max(widthOf(title), ...body.map((row) => widthOf(row[column] ?? ''))) + 2,
    )
  if (leading.reduce((sum, each) => sum + each, 0) <= width - 30)
    return table([head, ...body], width)
  // Too wide for columns, so each row becomes a short list.
  const listOf = ([first = '', ...rest]: string[]): string[] => [
    wrap(first, width),
    ...rest.map((cell, column) =>
      hanging('    ', rest.length > 1 ? `${head[column + 1]}: ${cell}` : cell, width),
    ),
  ]
  return body.flatMap(listOf).join('\n')
}

function block(token: MarkedToken, width: number): string {
  switch (token.type) {
    case 'heading':
      return wrap(paint.bold(paint.underline(spans(token.tokens))), width)
    case 'code':
      return wrap(
        indent(/^(ts|typescript|js)\b/.test(token.lang ?? '') ? highlight(token.text) : token.text),
        width,
      )
    case 'list':
      return token.items
        .map((item, index) => {
          const bullet = token.ordered ? `${Number(token.start) + index}. ` : '- '
          return hanging(bullet, blocks(item.tokens, width - bullet.length), width)
        })
        .join('\n')
    case 'blockquote':
      return indent(blocks(token.tokens, width - 2), '│ ')
    case 'table':
      return tableBlock(token, width)
    case 'paragraph':
      return wrap(spans(token.tokens), width)
    case 'space':
    case 'def':
      return ''
    default:
      return wrap(span(token).trimEnd(), width)
  }
}

function blocks(tokens: readonly Token[], width: number): string {
  return (tokens as MarkedToken[])
    .map((token) => block(token, width))
    .filter(Boolean)
    .join('\n\n')
}

/** Anyone's Markdown, laid out for a terminal and safe to print. */
export function markdown(text: string, width: number): string {
  const options = { ...getDefaults(), tokenizer: new GuardedTokenizer() }
  return blocks(lexer(plain(text), options), width)
}
