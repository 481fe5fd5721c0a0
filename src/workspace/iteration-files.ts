// Reads the code and the spec in an iteration's folder.
import path from 'node:path'
import { UserError } from '../base/errors'
import { isFile, isInside, realPath, shownPath } from '../base/files'
import { readBytes } from '../base/source-text'
import type { Spec } from '../runner/job'
import { decodeFiles, type RawCode, type RawFiles } from './code'
import { isTrusted, type Iteration, SPEC_FOLDER, storedName } from './iteration'

/** The path of one of an iteration's files, which must not be a link to somewhere else. */
export function fileInside(folder: string, name: string): string {
  const file = path.join(folder, name)
  if (!isFile(file)) throw new UserError(`${shownPath(file)} is missing.`)
  const home = path.join(realPath(path.dirname(folder)), path.basename(folder))
  if (isInside(home, realPath(file))) return file
  throw new UserError(`${shownPath(file)} is a link that leads out of its iteration.`)
}

function readFiles(folder: string, prefix: string, names: readonly string[]): RawFiles {
  return Object.fromEntries(
    names.map((name) => [name, readBytes(fileInside(folder, prefix + storedName(name)))]),
  )
}

export function codeOf({
  folder,
  entry,
  files,
}: Pick<Iteration, 'folder' | 'entry' | 'files'>): RawCode {
  return { entry, files: readFiles(folder, '', files) }
}

/** The spec that came with an iteration, if one did. */
export function ownSpecOf(iteration: Iteration): Spec | undefined {
  const { folder, spec } = iteration
  if (spec === undefined) return undefined
  const files = decodeFiles(readFiles(folder, `${SPEC_FOLDER}/`, spec.files))
  const isForeign = !isTrusted(iteration)
  return { ...spec, dialect: 'exercism', files, folder: path.join(folder, SPEC_FOLDER), isForeign }
}
