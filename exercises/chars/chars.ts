export type Size = {
  graphemes: number
  scalars: number
  units: number
  bytes: number
}

export function label(scalar: string): string {
  throw new Error('Write label')
}

export function isScalar(text: string): boolean {
  throw new Error('Write isScalar')
}

export function measure(text: string): Size {
  throw new Error('Write measure')
}

export function shorten(text: string, maxBytes: number): string {
  throw new Error('Write shorten')
}
