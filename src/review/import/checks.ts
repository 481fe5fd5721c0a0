// What every solution must pass before anything is written, whichever source it came from.
import { folded } from '../../base/files'
import { MAX_SOURCE_BYTES } from '../../base/source-text'
import { count, cut, grouped } from '../../base/words'
import { isSafeName } from '../../runner/job'
import { SLUG } from '../../track/metadata'
import { MAX_FILES } from '../../workspace/code'
import { storedName } from '../../workspace/iteration'
import { isDeviceName } from '../author-name'
import type { IncomingIteration, IncomingSolution } from './incoming'

const MAX_ITERATIONS = 250
const MAX_COMMENTS = 1000
const MAX_NOTE_LENGTH = 100_000
const MAX_SLUG_LENGTH = 80
const MAX_PATH_BYTES = 200

export const isSlug = (text: string): boolean =>
  SLUG.test(text) && text.length <= MAX_SLUG_LENGTH && !isDeviceName(text)

/** Git and editors act on hidden files and on packages, and Windows cannot store the rest. */
const isPlainPart = (part: string): boolean =>
  !/^\.|[. ]$|[<>"|?*]|^node_modules$/i.test(part) && !isDeviceName(part)

function namesProblem(files: Readonly<Record<string, string | Buffer>>): string | undefined {
  const names = Object.keys(files)
  if (names.length > MAX_FILES) return `has more than ${MAX_FILES} files`
  const stored = names.map((name) => folded(storedName(name)))
  for (const [index, name] of names.entries()) {
    const place = stored[index] ?? ''
    const shown = `"${cut(name, 80)}"`
    if (!isSafeName(name)) return `has the path ${shown}, which leaves its folder`
    if (!place.split('/').every(isPlainPart) || Buffer.byteLength(name) > MAX_PATH_BYTES) {
      return `has a file called ${shown}, which is not safe to store`
    }
    if (stored.some((other, at) => at !== index && `${other}/`.startsWith(`${place}/`))) {
      return `has two files that would both be stored as ${shown}`
    }
    if (Buffer.byteLength(files[name] ?? '') > MAX_SOURCE_BYTES) {
      return `has a file, ${shown}, over the limit of ${MAX_SOURCE_BYTES / 2 ** 20} MB`
    }
  }
  return undefined
}

function iterationProblem({ code, spec, note, comments }: IncomingIteration): string | undefined {
  if (!Object.hasOwn(code.files, code.entry)) return `lacks its file "${cut(code.entry, 80)}"`
  if (code.entry.includes('/')) return `has its solution at "${code.entry}", outside its folder`
  if (spec?.solution.startsWith('../')) return `has a spec that looks outside its folder`
  if (spec?.testFiles.some((name) => !Object.hasOwn(spec.files, name))) return 'lacks a test file'
  if ((note?.length ?? 0) > MAX_NOTE_LENGTH) {
    return `has a note over the limit of ${count(MAX_NOTE_LENGTH, 'character')}`
  }
  if ((comments?.length ?? 0) > MAX_COMMENTS) {
    return `is over the limit of ${count(MAX_COMMENTS, 'comment')}`
  }
  return namesProblem(code.files) ?? namesProblem(spec?.files ?? {})
}

/** Why a solution cannot be imported, if it cannot. */
export function solutionProblem({ slug, iterations }: IncomingSolution): string | undefined {
  if (!isSlug(slug)) return `"${cut(slug, 80)}" is not the slug of an exercise`
  if (iterations.length > MAX_ITERATIONS) {
    return `${slug} has ${grouped(iterations.length)} iterations, and the limit is ${MAX_ITERATIONS}`
  }
  for (const [index, iteration] of iterations.entries()) {
    const problem = iterationProblem(iteration)
    if (problem !== undefined)
      return `iteration ${iteration.number ?? index + 1} of ${slug} ${problem}`
  }
  return undefined
}
