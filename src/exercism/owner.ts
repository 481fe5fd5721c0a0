import os from 'node:os'
import path from 'node:path'
import { isInside, realPath } from '../base/files'
import { readRecords, type Records } from './records'

/** Exercism's client puts what a mentor fetches in `users/<handle>/<track>/<slug>/`. */
function handleInPath(location: string): string | undefined {
  const parts = location.split(path.sep)
  const at = parts.findLastIndex(
    (part, index) => part === 'users' && parts[index + 2] === 'typescript',
  )
  if (at === -1) return undefined
  // On some systems the home folders are in /users too.
  const isHome = isInside(parts.slice(0, at + 2).join(path.sep), os.homedir())
  return isHome ? undefined : parts[at + 1]
}

/** The handle of the folder's author, unless that is the user, as it is by default. */
export function otherAuthorOf(folder: string, { metadata }: Records): string | undefined {
  const handle = handleInPath(folder)
  if (handle !== undefined) return handle
  return metadata.is_requester === false ? metadata.handle || 'learner' : undefined
}

/** For one file, which may lie a folder deeper than the records that tell whose it is. */
export function isSomeoneElses(file: string): boolean {
  const homes = [path.resolve(file), realPath(file)].map((each) => path.dirname(each))
  return homes
    .flatMap((folder) => [folder, path.dirname(folder)])
    .some((folder) => otherAuthorOf(folder, readRecords(folder)) !== undefined)
}
