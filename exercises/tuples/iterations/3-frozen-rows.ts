export type Point = readonly [x: number, y: number]
export type Landmark = readonly [name: string, position: Point, height: number]

export function caption(landmark: Landmark): string {
  const [name, position, height] = landmark
  const [x, y] = position
  return `${name} (${x}, ${y}), ${height} m`
}

/** One number, and then any more. An empty list has no extent. */
type Heights = readonly [first: number, ...others: number[]]

export function extent(
  heights: Heights,
): readonly [lowest: number, highest: number] {
  let lowest = heights[0]
  let highest = heights[0]
  for (const height of heights) {
    lowest = Math.min(lowest, height)
    highest = Math.max(highest, height)
  }
  return [lowest, highest]
}

export type Band =
  readonly [height: number] | readonly [from: number, to: number]

export function legend(band: Band): string {
  return `${band.join(' to ')} m`
}

export function reverse<A, B>(pair: readonly [A, B]): readonly [B, A] {
  const [first, second] = pair
  return [second, first]
}

type Row = readonly [left: number, right: number]
type Rows = readonly [top: Row, bottom: Row]

/** A copy, because the caller's own row is not ours to freeze. */
function frozenCopy(row: Row): Row {
  return Object.freeze([row[0], row[1]])
}

export class Matrix {
  private readonly grid: Rows

  constructor(top: Row, bottom: Row) {
    this.grid = Object.freeze([frozenCopy(top), frozenCopy(bottom)])
  }

  /** Nobody can change the rows, so everybody can share them. */
  rows(): Rows {
    return this.grid
  }

  toString(): string {
    const [top, bottom] = this.grid
    return `( ${top.join(' ')} )\n( ${bottom.join(' ')} )`
  }

  debug(): string {
    return `Matrix(${this.grid.flat().join(', ')})`
  }

  transpose(): Matrix {
    const [top, bottom] = this.grid
    return new Matrix([top[0], bottom[0]], [top[1], bottom[1]])
  }
}
