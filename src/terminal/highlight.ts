import { createRequire } from 'node:module'
import type { HLJSApi, LanguageFn } from 'highlight.js'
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
const ENTITIES: Readonly<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  '#x27': "'",
}

function asHtml(code: string): string {
  const load = createRequire(__filename)
  const hljs = load('highlight.js/lib/core') as HLJSApi
  if (!hljs.getLanguage('typescript')) {
    hljs.registerLanguage('typescript', load('highlight.js/lib/languages/typescript') as LanguageFn)
  }
  return hljs.highlight(code, { language: 'typescript', ignoreIllegals: true }).value
}

/** TypeScript in colour, safe to print. No colour runs on from one line into the next. */
export function highlight(source: string): string {
  const code = plain(source)
  if (!paint.isColorSupported || code.length > 50_000) return code
  const scopes: string[] = []
  return asHtml(code).replace(
    /<span class="(?:hljs-)?(\w+)[^>]*>|(<\/span>)|[^<\n]+/g,
    (text, scope?: string, end?: string) => {
      if (scope !== undefined) scopes.push(scope)
      if (end !== undefined) scopes.pop()
      if (scope !== undefined || end !== undefined) return ''
      const colour = COLOURS[scopes.at(-1) ?? ''] ?? String
      return colour(text.replace(/&(\w+|#x27);/g, (all, name: string) => ENTITIES[name] ?? all))
    },
  )
}
