// The highest starts at 0, which is wrong when every height is below it.
export type Point = [x: number, y: number]
export type Landmark = [name: string, position: Point, height: number]

export function caption(landmark: Landmark): string {
  const [name, position, height] = landmark
  const [x, y] = position
  return `${name} (${x}, ${y}), ${height} m`
}

export function extent(
  heights: readonly number[],
): [lowest: number, highest: number] {
  let lowest = Infinity
  let highest = 0
  for (const height of heights) {
    lowest = Math.min(lowest, height)
    highest = Math.max(highest, height)
  }
  return [lowest, highest]
}

export type Band = [height: number] | [from: number, to: number]

export function legend(band: Band): string {
  return `${band.join(' to ')} m`
}

export function reverse<A, B>(pair: [A, B]): [B, A] {
  const [first, second] = pair
  return [second, first]
}

type Row = [left: number, right: number]

export class Matrix {
  /** Row by row. This array never leaves the class. */
  private readonly cells: [a: number, b: number, c: number, d: number]

  constructor(top: Row, bottom: Row) {
    this.cells = [top[0], top[1], bottom[0], bottom[1]]
  }

  rows(): [top: Row, bottom: Row] {
    const [a, b, c, d] = this.cells
    return [
      [a, b],
      [c, d],
    ]
  }

  toString(): string {
    const [a, b, c, d] = this.cells
    return `( ${a} ${b} )\n( ${c} ${d} )`
  }

  debug(): string {
    return `Matrix(${this.cells.join(', ')})`
  }

  transpose(): Matrix {
    const [a, b, c, d] = this.cells
    return new Matrix([a, c], [b, d])
  }
}
