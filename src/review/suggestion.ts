// A message on some lines may hold their replacement, in a ```suggestion block as on GitHub.
// What is shown and what is applied both come from here, so they cannot differ.

export interface Suggestion {
  /** The Markdown around the block. */
  readonly before: string
  readonly after: string
  /** None, to delete the lines. */
  readonly lines: readonly string[]
}

const OPENING = /^(`{3,})suggestion[ \t]*$/

/** The first block counts. */
export function suggestionIn(body: string | undefined): Suggestion | undefined {
  const all = (body ?? '').split('\n')
  const start = all.findIndex((line) => OPENING.test(line))
  const fence = OPENING.exec(all[start] ?? '')?.[1]
  const end = all.findIndex((line, index) => index > start && line.trim() === fence)
  if (fence === undefined || end === -1) return undefined
  return {
    before: all.slice(0, start).join('\n'),
    after: all.slice(end + 1).join('\n'),
    lines: all.slice(start + 1, end),
  }
}

export function suggestionBlock(code: string): string {
  const longest = Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length))
  const fence = '`'.repeat(longest + 1)
  return [`${fence}suggestion`, ...(code === '' ? [] : [code]), fence].join('\n')
}
