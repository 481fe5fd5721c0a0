// What an iteration may hold. `submit`, `share` and `import` all go by this, so whatever can be
// saved can be sent, and can be stored on any system.
import { decodeSource } from '../base/encoding'
import { folded, isDeviceName } from '../base/files'
import { MAX_SOURCE_BYTES } from '../base/source-text'
import { UserError } from '../base/errors'
import { count, cut } from '../base/words'
import { isSafeName, type Spec } from '../runner/job'
import { SLUG } from '../track/metadata'
import { type RawCode, MAX_FILES } from './code'
import { storedName } from './iteration'

export const MAX_ITERATIONS = 250
export const MAX_COMMENTS = 1000
export const MAX_NOTE_LENGTH = 100_000
const MAX_SLUG_LENGTH = 80
const MAX_PATH_BYTES = 200

export class LimitError extends UserError {}

/** `what` goes on from "the iteration", and `fix` is for its author. */
export interface LimitProblem {
  readonly what: string
  readonly fix: string
}

export interface Contents {
  readonly code: RawCode
  readonly spec?: Pick<Spec, 'solution' | 'testFiles' | 'files'>
  readonly note?: string
  readonly comments?: readonly unknown[]
}

export const isSlug = (text: string): boolean =>
  SLUG.test(text) && text.length <= MAX_SLUG_LENGTH && !isDeviceName(text)

/** Git and editors act on hidden files and on packages, and Windows cannot store the rest. */
const isPlainPart = (part: string): boolean =>
  !/^\.|[. ]$|[<>"|?*]|^node_modules$/i.test(part) && !isDeviceName(part)

/** A file is shared as UTF-8, which may take three times the room that it takes on disk. */
function isTooLarge(content: string | Buffer): boolean {
  if (content.length * 3 <= MAX_SOURCE_BYTES) return false
  const text = typeof content === 'string' ? content : decodeSource(content)
  return Math.max(content.length, Buffer.byteLength(text)) > MAX_SOURCE_BYTES
}

function filesProblem(files: Readonly<Record<string, string | Buffer>>): LimitProblem | undefined {
  const names = Object.keys(files)
  if (names.length > MAX_FILES)
    return { what: `has more than ${MAX_FILES} files`, fix: 'Use fewer.' }
  const stored = names.map((name) => folded(storedName(name)))
  const fix = 'Give that file a short, plain name, such as helpers.ts.'
  for (const [index, name] of names.entries()) {
    const location = stored[index] ?? ''
    const shown = `"${cut(name, 80)}"`
    if (!isSafeName(name)) return { what: `has the path ${shown}, which leaves its folder`, fix }
    if (!location.split('/').every(isPlainPart) || Buffer.byteLength(name) > MAX_PATH_BYTES) {
      return { what: `has a file called ${shown}, which is not safe to store on every system`, fix }
    }
    if (stored.some((other, at) => at !== index && `${other}/`.startsWith(`${location}/`))) {
      const what = `has two files that would both be stored as ${shown}`
      return { what, fix: 'Use names that differ in more than upper and lower case.' }
    }
    if (isTooLarge(files[name] ?? '')) {
      const what = `has a file, ${shown}, over the limit of ${MAX_SOURCE_BYTES / 2 ** 20} MB`
      return { what, fix: 'Take out any pasted data.' }
    }
  }
  return undefined
}

function layoutProblem({ code, spec }: Contents): string | undefined {
  if (!Object.hasOwn(code.files, code.entry)) return `lacks its file "${cut(code.entry, 80)}"`
  if (code.entry.includes('/')) return `has its solution at "${code.entry}", outside its folder`
  if (spec?.solution.startsWith('../')) return 'has a spec that looks outside its folder'
  const isComplete = spec?.testFiles.every((name) => Object.hasOwn(spec.files, name)) ?? true
  return isComplete ? undefined : 'lacks a test file'
}

export function limitProblem(contents: Contents): LimitProblem | undefined {
  const { code, spec, note = '', comments = [] } = contents
  const layout = layoutProblem(contents)
  if (layout !== undefined) return { what: layout, fix: 'Keep the solution beside its spec.' }
  if (note.length > MAX_NOTE_LENGTH) {
    const what = `has a note over the limit of ${count(MAX_NOTE_LENGTH, 'character')}`
    return { what, fix: 'Shorten the note.' }
  }
  if (comments.length > MAX_COMMENTS) {
    const what = `is over the limit of ${count(MAX_COMMENTS, 'comment')}`
    return { what, fix: 'Go on with a new iteration.' }
  }
  return filesProblem(code.files) ?? filesProblem(spec?.files ?? {})
}

/** Throws unless this can be saved as an iteration. */
export function checkLimits(draft: Contents & { readonly slug: string }): void {
  const problem = isSlug(draft.slug)
    ? limitProblem(draft)
    : {
        what: `is for "${cut(draft.slug, 80)}", which cannot be a folder's name on every system`,
        fix: 'Rename the exercise.',
      }
  if (problem === undefined) return
  throw new LimitError(`Nothing was saved, because the iteration ${problem.what}. ${problem.fix}`)
}
