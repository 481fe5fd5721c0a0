import fs from 'node:fs'
import path from 'node:path'
import { decodeSource } from '../../../base/encoding'
import { UserError } from '../../../base/errors'
import { isFile, realPath, shownPath } from '../../../base/files'
import { notice } from '../../../base/notice'
import { readBytes } from '../../../base/source-text'
import { isTestFile } from '../../../runner/job'
import { solutionName } from '../../../track/exercise'
import { encodingNotices, type RawCode, readCode } from '../../../workspace/code'
import { relativeImports } from '../../../workspace/lexer'
import { tidyName } from '../../author-name'
import type { ImportContext, ImportSource } from '../incoming'
import { authorAt, slugIn, stemOf } from '../path-names'

/** From the nearest folder that names one, as in `clock-week-2/sam/solution.ts`. */
function slugAbove(file: string, context: ImportContext): string | undefined {
  const folders = path.relative(path.resolve(context.root, '..', '..', '..'), path.dirname(file))
  return folders
    .split(path.sep)
    .map((name) => slugIn(tidyName(name).replaceAll('_', '-'), context))
    .findLast(Boolean)
}

function slugOf(file: string, context: ImportContext): string {
  const { exercise, knownSlugs, root } = context
  const [stem, parent] = [stemOf(file), stemOf(path.dirname(file))]
  const named = [stem, parent].find((name) => knownSlugs.has(name)) ?? slugIn(stem, context)
  // In a folder, --exercise picks out one exercise, and does not relabel the files of another.
  const isOther = file !== root && knownSlugs.has(stem) && !knownSlugs.has(parent)
  const slug = (isOther ? stem : exercise) ?? named ?? slugAbove(file, context)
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
function codeAt(file: string, slug: string, context: ImportContext): RawCode {
  const folder = path.dirname(file)
  const bytes = readBytes(file)
  const text = decodeSource(bytes)
  if (text.trim() === '' || text.includes('\0')) {
    const fault = text.trim() === '' ? 'empty' : 'not text'
    throw new UserError(`${shownPath(file)} is ${fault}. Check that it is the right file.`)
  }
  if (file !== context.root && path.basename(file) === solutionName(slug)) {
    const code = readCode(file, folder)
    for (const name of Object.keys(code.files)) context.taken.add(realPath(path.join(folder, name)))
    for (const each of encodingNotices(folder, code.files)) context.notify(each)
    return code
  }
  for (const each of encodingNotices(folder, { [path.basename(file)]: bytes })) context.notify(each)
  const [helper] = relativeImports(text)
  if (helper !== undefined) {
    context.notify(
      notice(
        'left-out',
        `${shownPath(file)} imports ${helper}, which was left out. To bring it along, put both in ` +
          `a folder of their own, call the solution ${solutionName(slug)}, and import the folder.`,
      ),
    )
  }
  return { entry: solutionName(slug), files: { [solutionName(slug)]: bytes } }
}

/** A .ts file by itself. */
export const singleFileSource: ImportSource = {
  name: 'file',

  claims: (location, { root }) =>
    /\.ts$/i.test(location) &&
    isFile(location) &&
    (location === root || !(isTestFile(location) || /\.(d|config)\.ts$/i.test(location))),

  read(location, context) {
    if (isTestFile(location)) {
      throw new UserError(`${shownPath(location)} holds tests. Import the solution beside it.`)
    }
    const slug = slugOf(location, context)
    const code = codeAt(location, slug, context)
    const createdAt = fs.statSync(location).mtime.toISOString()
    return [
      { author: authorAt(location, [slug], context), slug, iterations: [{ code, createdAt }] },
    ]
  },
}
