// From bytes to text. A file does not say which code page it is in, and a few words are too
// little to tell by, so whatever is neither UTF-8 nor UTF-16 comes with a notice.
import { isUtf8 } from 'node:buffer'
import { createRequire } from 'node:module'
import type Iconv from 'iconv-lite'
import { type Notice, notice } from './notice'

// Most files are UTF-8, and need not wait for the tables of other encodings to load.
const iconv = (): typeof Iconv => createRequire(__filename)('iconv-lite') as typeof Iconv

/** In text with one character for each byte: what looks like a UTF-8 sequence, or a lone byte. */
const BEYOND_ASCII =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g

function wideEncodingOf(bytes: Buffer): string | undefined {
  const mark = bytes.toString('hex', 0, 4)
  if (mark === 'fffe0000' || mark === '0000feff') return 'utf-32'
  if (mark.startsWith('fffe')) return 'utf-16le'
  if (mark.startsWith('feff')) return 'utf-16be'
  // Without a mark: code is mostly ASCII, so every second byte is zero.
  const start = bytes.subarray(0, 400)
  if (!start.includes(0)) return undefined
  const zeros = (parity: number): number =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length
  if (zeros(1) > start.length / 4) return 'utf-16le'
  return zeros(0) > start.length / 4 ? 'utf-16be' : undefined
}

/** UTF-8 with a few stray bytes keeps its letters. The rest is taken for Windows-1252. */
function decodeByGuess(bytes: Buffer): string {
  const library = iconv()
  const raw = bytes.toString('latin1')
  const bytesOf = (part: string): Buffer => Buffer.from(part, 'latin1')
  const parts = raw.match(BEYOND_ASCII) ?? []
  const valid = parts.filter((part) => isUtf8(bytesOf(part))).length
  if (valid < parts.length - valid) return library.decode(bytes, 'windows-1252')
  return raw.replace(BEYOND_ASCII, (part) =>
    isUtf8(bytesOf(part))
      ? bytesOf(part).toString()
      : library.decode(bytesOf(part), 'windows-1252'),
  )
}

function decode(bytes: Buffer): string {
  const wide = wideEncodingOf(bytes)
  if (wide !== undefined) return iconv().decode(bytes, wide)
  return isUtf8(bytes) ? bytes.toString() : decodeByGuess(bytes)
}

/** The text of a file however an editor saved it: no byte-order mark, and `\n` for line ends. */
export function decodeSource(bytes: Buffer): string {
  return decode(bytes)
    .replace(/^\uFEFF+/, '')
    .replace(/\r+\n|\r/g, '\n')
}

/** What to tell the user if the text of these bytes is a guess. `name` says which file it is. */
export function encodingNotice(name: string, bytes: Buffer): Notice | undefined {
  if (isUtf8(bytes) || wideEncodingOf(bytes) !== undefined) return undefined
  const lines = bytes.toString('latin1').split(/\r*\n|\r/)
  const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, 'latin1'))) + 1
  return notice(
    'encoding',
    `${name} is not UTF-8 (see line ${line}), so Reprise may misread its characters outside ASCII. ` +
      'Save it as UTF-8. In VS Code, click the encoding in the status bar: first "Reopen with ' +
      'Encoding" until the text looks right, then "Save with Encoding".',
  )
}
