import fs from 'node:fs'
import path from 'node:path'
import { decodeSource } from '../../../base/encoding'
import { isFile, realPath, shownPath } from '../../../base/files'
import { readBytes } from '../../../base/source-text'
import { UserError } from '../../../base/user-error'
import { relativeImports } from '../../../runner/imports'
import { isTestFile } from '../../../runner/job'
import { solutionName } from '../../../track/exercise'
import { type Code, encodingNotices, readCode } from '../../../workspace/code'
import { tidyName } from '../../author-name'
import type { Search, Source } from '../incoming'
import { authorAt, slugIn, stemOf } from '../path-names'

/** From the nearest folder that names one, as in `clock-week-2/sam/solution.ts`. */
function slugAbove(file: string, search: Search): string | undefined {
  const folders = path.relative(path.resolve(search.root, '..', '..', '..'), path.dirname(file))
  return folders
    .split(path.sep)
    .map((name) => slugIn(tidyName(name).replaceAll('_', '-'), search))
    .findLast(Boolean)
}

function slugOf(file: string, search: Search): string {
  const { exercise, knownSlugs, root } = search
  const [stem, parent] = [stemOf(file), stemOf(path.dirname(file))]
  const named = [stem, parent].find((name) => knownSlugs.has(name)) ?? slugIn(stem, search)
  // In a folder, --exercise picks out one exercise, and does not relabel the files of another.
  const isOther = file !== root && knownSlugs.has(stem) && !knownSlugs.has(parent)
  const slug = (isOther ? stem : exercise) ?? named ?? slugAbove(file, search)
  if (slug !== undefined) return slug
  throw new UserError(
    `The name of ${shownPath(file)} does not say which exercise it solves. ` +
      'Add --exercise, as in `--exercise clock`.',
  )
}

/**
 * Helpers come along only from a folder that is the solution's own. Beside a lone download lie
 * the mentor's files, and beside class/sam.ts the other learners'.
 */
function codeAt(file: string, slug: string, search: Search): Code {
  const folder = path.dirname(file)
  const bytes = readBytes(file)
  const text = decodeSource(bytes)
  if (text.trim() === '' || text.includes('\0')) {
    const fault = text.trim() === '' ? 'empty' : 'not text'
    throw new UserError(`${shownPath(file)} is ${fault}. Check that it is the right file.`)
  }
  if (file !== search.root && path.basename(file) === solutionName(slug)) {
    const code = readCode(file, folder)
    for (const name of Object.keys(code.files)) search.taken.add(realPath(path.join(folder, name)))
    for (const notice of encodingNotices(folder, code.files)) search.notice(notice)
    return code
  }
  for (const notice of encodingNotices(folder, { [path.basename(file)]: bytes }))
    search.notice(notice)
  const [helper] = relativeImports(text)
  if (helper !== undefined) {
    search.notice(
      `${shownPath(file)} imports ${helper}, which was left out. To bring it along, put both in ` +
        `a folder of their own, call the solution ${solutionName(slug)}, and import the folder.`,
    )
  }
  return { entry: solutionName(slug), files: { [solutionName(slug)]: bytes } }
}

/** A .ts file by itself. */
export const singleFileSource: Source = {
  name: 'file',

  claims: (place, { root }) =>
    /\.ts$/i.test(place) &&
    isFile(place) &&
    (place === root || !(isTestFile(place) || /\.(d|config)\.ts$/i.test(place))),

  read(place, search) {
    if (isTestFile(place)) {
      throw new UserError(`${shownPath(place)} holds tests. Import the solution beside it.`)
    }
    const slug = slugOf(place, search)
    const code = codeAt(place, slug, search)
    const createdAt = fs.statSync(place).mtime.toISOString()
    return [{ author: authorAt(place, [slug], search), slug, iterations: [{ code, createdAt }] }]
  },
}
