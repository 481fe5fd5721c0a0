// `at(-1)` is the last item, so the top and left edges see the opposite ones.
const DEAD = 0
const ALIVE = 1
const OFFSETS = [-1, 0, 1]

function livesOn(isAlive: boolean, neighbours: number): boolean {
  return neighbours === 3 || (isAlive && neighbours === 2)
}

export class GameOfLife {
  constructor(private matrix: number[][]) {}

  tick(): void {
    this.matrix = this.matrix.map((cells, row) =>
      cells.map((cell, column) => {
        const neighbours = this.liveNeighbours(row, column)
        return livesOn(cell === ALIVE, neighbours) ? ALIVE : DEAD
      }),
    )
  }

  state(): number[][] {
    return this.matrix
  }

  private liveNeighbours(row: number, column: number): number {
    let count = 0
    for (const down of OFFSETS) {
      for (const across of OFFSETS) {
        if (down === 0 && across === 0) continue
        if (this.matrix.at(row + down)?.at(column + across) === ALIVE)
          count += 1
      }
    }
    return count
  }
}
