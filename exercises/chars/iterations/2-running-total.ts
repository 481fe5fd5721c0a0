export type Size = {
  graphemes: number
  scalars: number
  units: number
  bytes: number
}

const FIRST_SURROGATE = 0xd800
const LAST_SURROGATE = 0xdfff
const LAST_OF_ONE_BYTE = 0x7f
const LAST_OF_TWO_BYTES = 0x7ff
const LAST_OF_THREE_BYTES = 0xffff

// Making a segmenter is slow, and one serves every call.
const segmenter = new Intl.Segmenter()

function widthInBytes(scalar: string): number {
  const point = scalar.codePointAt(0) ?? 0
  if (point <= LAST_OF_ONE_BYTE) return 1
  if (point <= LAST_OF_TWO_BYTES) return 2
  if (point <= LAST_OF_THREE_BYTES) return 3
  return 4
}

export function label(scalar: string): string {
  const point = scalar.codePointAt(0) ?? 0
  return `U+${point.toString(16).toUpperCase().padStart(4, '0')}`
}

export function isScalar(text: string): boolean {
  const point = text.codePointAt(0)
  if (point === undefined) return false
  if (point >= FIRST_SURROGATE && point <= LAST_SURROGATE) return false
  // If the first scalar is the whole text, then nothing comes after it.
  return String.fromCodePoint(point) === text
}

export function measure(text: string): Size {
  const size = { graphemes: 0, scalars: 0, units: text.length, bytes: 0 }
  for (const piece of segmenter.segment(text)) {
    size.graphemes += 1
    for (const scalar of piece.segment) {
      size.scalars += 1
      size.bytes += widthInBytes(scalar)
    }
  }
  return size
}

export function shorten(text: string, maxBytes: number): string {
  let bytes = 0
  for (const piece of segmenter.segment(text)) {
    for (const scalar of piece.segment) bytes += widthInBytes(scalar)
    // `index` is where this grapheme starts, in units, as `slice` wants it.
    if (bytes > maxBytes) return text.slice(0, piece.index)
  }
  return text
}
