// A mistake as a small edit to a reference: a unified diff whose hunks need no line numbers.
// docs/authoring.md describes it for authors.
import { UserError } from '../base/errors'

interface Hunk {
  /** Of its `@@` in the diff. */
  readonly line: number
  readonly before: string[]
  readonly after: string[]
}

export interface Edit {
  /** The name of the reference's file, such as `3-single-minutes.ts`. */
  readonly reference: string
  readonly hunks: readonly Hunk[]
}

export const isEdit = (file: string): boolean => /\.diff$/i.test(file)

/** `name` is the diff's path, for messages. */
export function parseEdit(name: string, text: string): Edit {
  let reference: string | undefined
  const hunks: Hunk[] = []
  for (const [index, line] of text.trimEnd().split('\n').entries()) {
    const hunk = hunks.at(-1)
    if (line.startsWith('@@')) hunks.push({ line: index + 1, before: [], after: [] })
    else if (hunk === undefined)
      reference = /^--- (?:.*?[/\\])?(\d+-[^/\\]+\.ts)\b/.exec(line)?.[1] ?? reference
    else if (/^([ +-]|$)/.test(line)) {
      if (!line.startsWith('+')) hunk.before.push(line.slice(1))
      if (!line.startsWith('-')) hunk.after.push(line.slice(1))
    } else if (!line.startsWith('\\')) {
      throw new UserError(
        `${name}:${index + 1} is inside a change, so start it with a space, - or +.`,
      )
    }
  }
  if (reference === undefined) {
    throw new UserError(
      `${name} does not name a reference. Above the first @@, write a line such as: --- iterations/1-first-idea.ts`,
    )
  }
  if (hunks.length === 0)
    throw new UserError(`${name} changes nothing. Start each change with a line that holds @@.`)
  return { reference, hunks }
}

/** Each hunk must fit exactly one place, so a change to the reference cannot move it unseen. */
export function applyEdit(name: string, { reference, hunks }: Edit, code: string): string {
  const lines = code.split('\n')
  for (const { line, before, after } of hunks) {
    const fits = (start: number): boolean =>
      before.every((text, offset) => lines[start + offset]?.trimEnd() === text.trimEnd())
    const [start, another] = [...lines.keys()].filter(fits)
    if (start === undefined) {
      const missing = before.find(
        (text) => !lines.some((each) => each.trimEnd() === text.trimEnd()),
      )
      const cause = missing === undefined ? 'these lines in this order' : `the line "${missing}"`
      throw new UserError(
        `The change at ${name}:${line} does not fit ${reference}, which does not have ${cause}. Copy the lines from that file again, with their indentation.`,
      )
    }
    if (another !== undefined) {
      throw new UserError(
        `The change at ${name}:${line} fits more than one place in ${reference}. Add an unchanged line from above or below it.`,
      )
    }
    lines.splice(start, before.length, ...after)
  }
  return lines.join('\n')
}
