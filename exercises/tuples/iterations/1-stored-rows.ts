// Known flaw: the matrix shares its rows with its callers, who can change them,
// and `extent` overflows the stack on 300,000 heights.

export type Point = [x: number, y: number]
export type Landmark = [name: string, position: Point, height: number]

export function caption(landmark: Landmark): string {
  const position = landmark[1]
  return `${landmark[0]} (${position[0]}, ${position[1]}), ${landmark[2]} m`
}

export function extent(
  heights: readonly number[],
): [lowest: number, highest: number] {
  // The dots pass each height as an argument of its own.
  return [Math.min(...heights), Math.max(...heights)]
}

export type Band = [height: number] | [from: number, to: number]

export function legend(band: Band): string {
  if (band.length === 1) return `${band[0]} m`
  return `${band[0]} to ${band[1]} m`
}

export function reverse<A, B>(pair: [A, B]): [B, A] {
  return [pair[1], pair[0]]
}

type Row = [left: number, right: number]

export class Matrix {
  private readonly top: Row
  private readonly bottom: Row

  constructor(top: Row, bottom: Row) {
    this.top = top
    this.bottom = bottom
  }

  rows(): [top: Row, bottom: Row] {
    return [this.top, this.bottom]
  }

  toString(): string {
    return `( ${this.top.join(' ')} )\n( ${this.bottom.join(' ')} )`
  }

  debug(): string {
    return `Matrix(${this.top.join(', ')}, ${this.bottom.join(', ')})`
  }

  transpose(): Matrix {
    return new Matrix(
      [this.top[0], this.bottom[0]],
      [this.top[1], this.bottom[1]],
    )
  }
}
