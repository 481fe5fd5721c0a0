import path from 'node:path'
import { UserError } from '../base/errors'
import { isFile, isFolder, shownPath } from '../base/files'
import { type Notice, notice } from '../base/notice'
import { keepCopy, replaceFile } from '../workspace/atomic'

/**
 * Writes a file that the user named. If one is there that `isOurs` does not recognise, a copy of
 * it is kept, and the result says where.
 */
export function writeOutput(
  typed: string,
  text: string,
  isOurs: (file: string) => boolean,
): Notice[] {
  const file = path.resolve(typed)
  if (isFolder(file)) throw new UserError(`${shownPath(file)} is a folder. Name a file.`)
  const isReplaceable = (): boolean => {
    try {
      return isOurs(file)
    } catch (error) {
      if (error instanceof UserError) return false
      throw error
    }
  }
  const copy = isFile(file) && !isReplaceable() ? keepCopy(file) : undefined
  replaceFile(file, text)
  return copy
    ? [
        notice(
          'copy-kept',
          `${shownPath(file)} held something else, which is now in ${shownPath(copy)}.`,
        ),
      ]
    : []
}
