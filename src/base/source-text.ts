import fs from 'node:fs'
import { isBusy, retryWhileBusy } from './busy-file'
import { decodeSource, encodingNotice } from './encoding'
import { shownPath, statOf } from './files'
import { errorCode, UserError } from './errors'
import { warn } from './warnings'

/** Decoded text by relative path, with `/` between the parts on every system. */
export type SourceFiles = Readonly<Record<string, string>>

export const MAX_SOURCE_BYTES = 1024 * 1024

export function readBytes(file: string, limit: number = MAX_SOURCE_BYTES): Buffer {
  const stat = statOf(file)
  if (stat === undefined) throw new UserError(`${shownPath(file)} does not exist. Check the path.`)
  if (!stat.isFile()) throw new UserError(`${shownPath(file)} is not a file. Check the path.`)
  if (stat.size > limit) {
    const megabytes = (bytes: number): number => Math.ceil((bytes / 2 ** 20) * 10) / 10
    throw new UserError(
      `${shownPath(file)} is ${megabytes(stat.size)} MB, and the limit is ${megabytes(limit)} MB. ` +
        'Check that it is the right file, and take out any pasted data.',
    )
  }
  try {
    return retryWhileBusy(() => fs.readFileSync(file))
  } catch (error) {
    const fix = isBusy(error) ? 'Close the program that has it open.' : 'Check its permissions.'
    throw new UserError(`${shownPath(file)} cannot be read (${errorCode(error)}). ${fix}`)
  }
}

/** Warns if the file's encoding had to be guessed. */
export function readText(file: string, limit?: number): string {
  const bytes = readBytes(file, limit)
  warn(encodingNotice(shownPath(file), bytes))
  return decodeSource(bytes)
}

/** For a file that is only recognised or compared, so that a wrong character would mislead nobody. */
export function readTextQuietly(file: string, limit?: number): string {
  return decodeSource(readBytes(file, limit))
}
