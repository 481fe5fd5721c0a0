import path from 'node:path'
import { UserError } from '../base/errors'
import { isFile, isFolder, shownPath } from '../base/files'
import { type Notice, notice } from '../base/notice'
import { keepCopy, replaceFile } from '../workspace/atomic'

/** Called before the long work. `--html clock.ts` is a slip that must not cost the solution. */
export function checkReportFile(flag: string, file: string, endings: readonly string[]): void {
  const [usual] = endings
  if (isFolder(file) || file === '')
    throw new UserError(`${flag} needs the name of a file, such as report${usual}.`)
  if (isFile(file) && !endings.includes(path.extname(file).toLowerCase())) {
    throw new UserError(
      `${file} exists and is another kind of file, so it was left alone. Give ${flag} a name that ends in ${usual}.`,
    )
  }
}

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
