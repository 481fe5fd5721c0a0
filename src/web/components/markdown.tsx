// Anyone's Markdown, as elements. HTML in it stays text, and nothing is loaded from elsewhere.
import { lexer, type MarkedToken, type Token, type Tokens } from 'marked'
import { type ComponentChild, h, type VNode } from 'preact'
import { highlightLines, Spans } from './code'
import { visible } from './visible'

const MAX_DEPTH = 20

function link(href: string, label: ComponentChild): ComponentChild {
  if (!/^(https?:\/\/|mailto:)/i.test(href)) return label
  return (
    <a href={href} title={href} target="_blank" rel="noopener noreferrer">
      {label}
    </a>
  )
}

function codeBlock({ text, lang }: Tokens.Code): VNode {
  const isCode = /^(ts|typescript|js|javascript)\b/.test(lang ?? '')
  const coloured = (): ComponentChild =>
    highlightLines(text).map((spans, index) => [index > 0 && '\n', <Spans spans={spans} />])
  return (
    <pre>
      <code>{isCode ? coloured() : text}</code>
    </pre>
  )
}

function element(token: MarkedToken, depth: number): ComponentChild {
  if (depth > MAX_DEPTH) return token.raw
  const inside = (tokens: readonly Token[]): ComponentChild => elements(tokens, depth + 1)
  const cells = (tag: 'th' | 'td', row: readonly Tokens.TableCell[]): VNode => (
    <tr>{row.map((cell) => h(tag, null, inside(cell.tokens)))}</tr>
  )
  switch (token.type) {
    case 'paragraph':
      return <p>{inside(token.tokens)}</p>
    case 'heading':
      // The page's own headings stay above those of the text.
      return h(`h${Math.min(token.depth + 3, 6)}`, null, inside(token.tokens))
    case 'strong':
    case 'em':
    case 'del':
    case 'blockquote':
      return h(token.type, null, inside(token.tokens))
    case 'br':
    case 'hr':
      return h(token.type, null)
    case 'codespan':
      return <code>{token.text}</code>
    case 'code':
      return codeBlock(token)
    case 'link':
      return link(token.href, inside(token.tokens))
    case 'image':
      return link(token.href, `[image: ${token.text || token.href}]`)
    case 'list': {
      const items = token.items.map((item) => <li>{inside(item.tokens)}</li>)
      return token.ordered ? <ol start={Number(token.start)}>{items}</ol> : <ul>{items}</ul>
    }
    case 'table':
      return (
        <table>
          <thead>{cells('th', token.header)}</thead>
          <tbody>{token.rows.map((row) => cells('td', row))}</tbody>
        </table>
      )
    case 'text':
      return token.tokens ? inside(token.tokens) : token.text
    case 'escape':
      return token.text
    case 'html':
      return token.block ? <p class="verbatim">{token.raw.trimEnd()}</p> : token.raw
    case 'space':
    case 'def':
      return null
    default:
      return token.raw
  }
}

function elements(tokens: readonly Token[], depth: number): ComponentChild {
  return (tokens as MarkedToken[]).map((token) => element(token, depth))
}

/** A text may begin with any level of heading, and a screen reader needs levels without gaps. */
function withHeadingsFromZero(tokens: readonly Token[]): Token[] {
  const isHeading = (token: Token): token is Tokens.Heading => token.type === 'heading'
  const top = Math.min(...tokens.filter(isHeading).map(({ depth }) => depth))
  return tokens.map((token) => (isHeading(token) ? { ...token, depth: token.depth - top } : token))
}

function parsed(text: string): ComponentChild {
  try {
    return elements(withHeadingsFromZero(lexer(text)), 0)
  } catch {
    // Nested deeply enough, Markdown overflows the parser's stack.
    return <p class="verbatim">{text}</p>
  }
}

export function Markdown({ text }: { readonly text: string }): VNode {
  return <div class="markdown">{parsed(visible(text))}</div>
}
