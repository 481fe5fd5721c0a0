// Puts a suggestion into the learner's working copy.
import path from 'node:path'
import { decodeSource } from '../base/encoding'
import { UserError } from '../base/errors'
import { isFile, shownPath } from '../base/files'
import { readCode } from '../workspace/code'
import type { Lines } from '../workspace/comments'
import { type Iteration, iterationName } from '../workspace/iteration'
import { codeOf } from '../workspace/iteration-files'
import { type Replaced, replaceSolution } from '../workspace/replace'
import type { WorkingCopy } from '../workspace/working-copy'

export interface Applied extends Replaced {
  readonly file: string
  /** The first line that was replaced, as it is numbered now. */
  readonly line: number
  readonly removed: readonly string[]
}

type Text = readonly string[]

const linesOf = (bytes: Buffer): Text => decodeSource(bytes).replace(/\n$/, '').split('\n')

/** Many editors add or remove white space at the ends of lines when they save. */
const isAt = (text: Text, part: Text, index: number): boolean =>
  index >= 0 && part.every((line, offset) => text[index + offset]?.trimEnd() === line.trimEnd())

const placesOf = (text: Text, part: Text): number[] =>
  [...text.keys()].filter((index) => isAt(text, part, index))

/** Where the lines are now, if they are unchanged and can be no others. It counts from 0. */
function findLines(then: Text, now: Text, { start, end }: Omit<Lines, 'file'>): number | undefined {
  if (isAt(now, then.slice(0, end), 0)) return start - 1
  const rest = then.slice(start - 1)
  if (isAt(now, rest, now.length - rest.length)) return now.length - rest.length
  const quoted = then.slice(start - 1, end)
  const [place, another] = placesOf(now, quoted)
  return another === undefined && placesOf(then, quoted).length === 1 ? place : undefined
}

/** Every other byte stays, and so do the file's line ends and its byte-order mark. */
function spliced(bytes: Buffer, index: number, count: number, replacement: Text): Buffer {
  // UTF-16 cannot be cut at a byte, and becomes UTF-8.
  const raw = (bytes.includes(0) ? Buffer.from(decodeSource(bytes)) : bytes).toString('latin1')
  const mark = /^(\xef\xbb\xbf)*/.exec(raw)?.[0] ?? ''
  const lines = raw.slice(mark.length).match(/[^\r\n]*(\r*\n|\r)|[^\r\n]+/g) ?? []
  const lineEnd = /\r*\n|\r/.exec(raw)?.[0] ?? '\n'
  const added = replacement.map((line) => Buffer.from(line + lineEnd).toString('latin1'))
  lines.splice(index, count, ...added)
  return Buffer.from(mark + lines.join(''), 'latin1')
}

export function applySuggestion(
  workingCopy: WorkingCopy,
  iteration: Iteration,
  lines: Lines & { readonly quote: string },
  replacement: Text,
): Applied {
  const { slug, solutionFile } = workingCopy
  const name = iterationName(iteration)
  const restore = `\`reprise restore ${slug} ${name}\``
  if (!isFile(solutionFile)) {
    throw new UserError(`There is no ${shownPath(solutionFile)}. ${restore} lays it out.`)
  }
  const code = readCode(solutionFile)
  const fileName = lines.file === iteration.entry ? code.entry : lines.file
  const file = path.join(path.dirname(solutionFile), fileName)
  const bytes = Object.hasOwn(code.files, fileName) ? code.files[fileName] : undefined
  const reviewed = new Map(Object.entries(codeOf(iteration).files)).get(lines.file)
  const [then = [], now = []] = [reviewed, bytes].map((each) => each && linesOf(each))
  const removed = then.slice(lines.start - 1, lines.end)
  const index = removed.join('\n') === lines.quote ? findLines(then, now, lines) : undefined

  const hasNewLines =
    replacement.length > 0 && placesOf(now, replacement).length > placesOf(then, replacement).length
  // A suggestion that only adds lines leaves the old ones to be found again.
  const keepsOldLines = placesOf(replacement, removed).length > 0
  const isApplied =
    replacement.join('\n') === removed.join('\n') ||
    (hasNewLines && (index === undefined || keepsOldLines))
  if (isApplied && bytes !== undefined) {
    throw new UserError(`Nothing was changed: ${shownPath(file)} has the suggested lines already.`)
  }
  if (bytes === undefined || index === undefined) {
    throw new UserError(
      `Nothing was changed: the lines of this suggestion are no longer in ${shownPath(file)} as they ` +
        `were in iteration ${name}.\nMake the change by hand, or go back first with ${restore}.`,
    )
  }
  const files = { ...code.files, [fileName]: spliced(bytes, index, removed.length, replacement) }
  const replaced = replaceSolution(workingCopy, { ...code, files }, 'Saved before a suggestion')
  return { ...replaced, file, line: index + 1, removed }
}
