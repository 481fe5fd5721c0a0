import hljs from 'highlight.js/lib/core'
import typescript from 'highlight.js/lib/languages/typescript'

hljs.registerLanguage('typescript', typescript)

/** A stretch of code in one colour. */
export interface Span {
  readonly text: string
  readonly scope: string | undefined
}

/** Beyond this, colouring would take too long. */
const MAX_COLOURED = 50_000
const PIECE = /<span class="(?:hljs-)?(\w+)[^>]*>|(<\/span>)|\n|[^<\n]+/g
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', '#x27': "'" }))

/** TypeScript as data, for a page or a terminal, so that no one's code is ever inserted as HTML. */
export function spansByLine(code: string): Span[][] {
  if (code.length > MAX_COLOURED) {
    return code.split('\n').map((text) => [{ text, scope: undefined }])
  }
  const html = hljs.highlight(code, { language: 'typescript', ignoreIllegals: true }).value
  const lines: Span[][] = [[]]
  const scopes: string[] = []
  for (const [piece, scope, end] of html.matchAll(PIECE)) {
    if (scope !== undefined) scopes.push(scope)
    else if (end !== undefined) scopes.pop()
    else if (piece === '\n') lines.push([])
    else {
      const text = piece.replace(/&(\w+|#x27);/g, (all, name: string) => ENTITIES.get(name) ?? all)
      lines.at(-1)?.push({ text, scope: scopes.at(-1) })
    }
  }
  return lines
}
