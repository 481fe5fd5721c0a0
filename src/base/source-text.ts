import { isUtf8 } from 'node:buffer'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import type Iconv from 'iconv-lite'
import { isBusy, retryWhileBusy } from './busy-file'
import { shownPath, statOf } from './files'
import { errorCode, UserError } from './user-error'

/** Decoded text by relative path, with `/` between the parts on every system. */
export type SourceFiles = Readonly<Record<string, string>>

export const MAX_SOURCE_BYTES = 1024 * 1024

// Most files are UTF-8, and need not wait for the tables of other encodings to load.
const iconv = (): typeof Iconv => createRequire(__filename)('iconv-lite') as typeof Iconv

function wideEncodingOf(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  // Without a mark: code is mostly ASCII, so every second byte is zero.
  const start = bytes.subarray(0, 400)
  if (!start.includes(0)) return undefined
  const zeros = (parity: number): number =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length
  if (zeros(1) > start.length / 4) return 'utf-16le'
  return zeros(0) > start.length / 4 ? 'utf-16be' : undefined
}

function decode(bytes: Buffer): string {
  const wide = wideEncodingOf(bytes)
  if (wide === undefined && isUtf8(bytes)) return bytes.toString()
  return iconv().decode(bytes, wide ?? 'windows-1252')
}

/** The text of a file however an editor saved it: no byte-order mark, and `\n` for line ends. */
export function decodeSource(bytes: Buffer): string {
  return decode(bytes)
    .replace(/^\uFEFF+/, '')
    .replace(/\r+\n|\r/g, '\n')
}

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

export function readText(file: string, limit?: number): string {
  return decodeSource(readBytes(file, limit))
}
