const DEAD = 0
const ALIVE = 1
const OFFSETS = [-1, 0, 1]

function livesOn(isAlive: boolean, neighbours: number): boolean {
  return neighbours === 3 || (isAlive && neighbours === 2)
}

export class GameOfLife {
  private readonly height: number
  private readonly width: number
  /** Cells are numbered, because a Set would not find an equal `[x, y]`. */
  private live = new Set<number>()

  constructor(matrix: readonly (readonly number[])[]) {
    this.height = matrix.length
    this.width = matrix[0]?.length ?? 0
    matrix.forEach((values, row) => {
      values.forEach((value, column) => {
        if (value === ALIVE) this.live.add(this.cellAt(row, column))
      })
    })
  }

  tick(): void {
    // Each live cell adds 1 to its neighbours. A cell that is never reached
    // has no live neighbour, and will be dead.
    const counts = new Map<number, number>()
    for (const cell of this.live) {
      for (const neighbour of this.neighboursOf(cell)) {
        counts.set(neighbour, (counts.get(neighbour) ?? 0) + 1)
      }
    }

    const next = new Set<number>()
    for (const [cell, count] of counts) {
      if (livesOn(this.live.has(cell), count)) next.add(cell)
    }
    this.live = next
  }

  state(): number[][] {
    return Array.from({ length: this.height }, (_, row) =>
      Array.from({ length: this.width }, (_, column) =>
        this.live.has(this.cellAt(row, column)) ? ALIVE : DEAD,
      ),
    )
  }

  private cellAt(row: number, column: number): number {
    return row * this.width + column
  }

  private isOnBoard(row: number, column: number): boolean {
    return row >= 0 && row < this.height && column >= 0 && column < this.width
  }

  private neighboursOf(cell: number): number[] {
    const row = Math.floor(cell / this.width)
    const column = cell % this.width
    const neighbours: number[] = []
    for (const down of OFFSETS) {
      for (const across of OFFSETS) {
        const isItself = down === 0 && across === 0
        if (!isItself && this.isOnBoard(row + down, column + across)) {
          neighbours.push(this.cellAt(row + down, column + across))
        }
      }
    }
    return neighbours
  }
}
