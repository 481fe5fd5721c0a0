// Known flaw: `shorten` joins and encodes the text again after each grapheme
// that it drops, so it gets slow on a long text.

export type Size = {
  graphemes: number
  scalars: number
  units: number
  bytes: number
}

const FIRST_SURROGATE = 0xd800
const LAST_SURROGATE = 0xdfff

function bytesOf(text: string): Uint8Array {
  return new TextEncoder().encode(text)
}

function graphemesOf(text: string): string[] {
  const pieces = [...new Intl.Segmenter().segment(text)]
  return pieces.map((piece) => piece.segment)
}

export function label(scalar: string): string {
  const point = scalar.codePointAt(0) ?? 0
  return `U+${point.toString(16).toUpperCase().padStart(4, '0')}`
}

export function isScalar(text: string): boolean {
  const point = text.codePointAt(0)
  if (point === undefined || [...text].length > 1) return false
  // Spreading lets a lone surrogate through, as an item of its own.
  return point < FIRST_SURROGATE || point > LAST_SURROGATE
}

export function measure(text: string): Size {
  return {
    graphemes: graphemesOf(text).length,
    scalars: [...text].length,
    units: text.length,
    bytes: bytesOf(text).length,
  }
}

export function shorten(text: string, maxBytes: number): string {
  const graphemes = graphemesOf(text)
  while (bytesOf(graphemes.join('')).length > maxBytes) {
    graphemes.pop()
  }
  return graphemes.join('')
}
