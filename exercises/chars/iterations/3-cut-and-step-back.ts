export type Size = {
  graphemes: number
  scalars: number
  units: number
  bytes: number
}

/** One unit never needs more. A scalar of four bytes has two units. */
const MAX_BYTES_PER_UNIT = 3

/**
 * From the start (`^`) to the end (`$`), one thing that is not a surrogate.
 * The `u` makes a regular expression read a pair of units as one.
 */
const ONE_SCALAR = /^\P{Surrogate}$/u

const encoder = new TextEncoder()
const segmenter = new Intl.Segmenter()

export function label(scalar: string): string {
  const point = scalar.codePointAt(0) ?? 0
  return `U+${point.toString(16).toUpperCase().padStart(4, '0')}`
}

export function isScalar(text: string): boolean {
  return ONE_SCALAR.test(text)
}

export function measure(text: string): Size {
  return {
    graphemes: [...segmenter.segment(text)].length,
    scalars: [...text].length,
    units: text.length,
    bytes: encoder.encode(text).length,
  }
}

export function shorten(text: string, maxBytes: number): string {
  // This also keeps a huge limit from asking for a huge array.
  if (text.length * MAX_BYTES_PER_UNIT <= maxBytes) return text

  // The encoder stops when the array is full, and says how many units it read.
  const cut = encoder.encodeInto(text, new Uint8Array(maxBytes)).read
  const firstLeftOut = segmenter.segment(text).containing(cut)
  return firstLeftOut === undefined ? text : text.slice(0, firstLeftOut.index)
}
