// `unknown` allows any value. Wherever you see it, write a tighter type.

// 1. Landmarks
export type Point = unknown[]
export type Landmark = unknown[]

export function caption(landmark: Landmark): string {
  throw new Error('Write caption')
}

// 2. extent
export function extent(heights: readonly number[]): unknown[] {
  throw new Error('Write extent')
}

// 3. Bands
export type Band = unknown[]

export function legend(band: Band): string {
  throw new Error('Write legend')
}

// 4. reverse
export function reverse(pair: unknown[]): unknown[] {
  throw new Error('Write reverse')
}

// 5. Matrix
type Row = [left: number, right: number]

export class Matrix {
  constructor(top: Row, bottom: Row) {
    throw new Error('Write the constructor')
  }

  rows(): [top: Row, bottom: Row] {
    throw new Error('Write rows')
  }

  toString(): string {
    throw new Error('Write toString')
  }

  debug(): string {
    throw new Error('Write debug')
  }

  transpose(): Matrix {
    throw new Error('Write transpose')
  }
}
