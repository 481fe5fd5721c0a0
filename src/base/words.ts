/** `count(1, 'test')` is "1 test", and `count(2000, 'test')` is "2,000 tests". */
export function count(amount: number, singular: string, plural: string = `${singular}s`): string {
  return `${grouped(amount)} ${amount === 1 ? singular : plural}`
}

/** Not `toLocaleString`, whose first call takes longer than all of `reprise list`. */
export function grouped(amount: number): string {
  return String(amount).replace(/(?<!\.\d*)\B(?=(\d{3})+(?!\d))/g, ',')
}

/** "a, b and c" */
export function listed(items: readonly string[], conjunction: 'and' | 'or' = 'and'): string {
  if (items.length < 2) return items.join('')
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`
}

export function cut(text: string, length: number): string {
  if (text.length <= length) return text
  // Half of a surrogate pair would print as a question mark.
  return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`
}

export function firstLine(text: string): string {
  return text.trim().split('\n', 1)[0] ?? ''
}

/** `word-count` is "Word Count". */
export const titleOf = (slug: string): string =>
  slug.replace(/\b\w/g, (first) => first.toUpperCase()).replaceAll('-', ' ')

type Part = string | false | undefined

export const lines = (...parts: readonly Part[]): string => parts.filter(Boolean).join('\n')
export const paragraphs = (...parts: readonly Part[]): string => parts.filter(Boolean).join('\n\n')
