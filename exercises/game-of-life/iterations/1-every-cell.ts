// Known flaw: `state` returns the arrays that the game keeps, so a caller can
// change the board.

const DEAD = 0
const ALIVE = 1
const OFFSETS = [-1, 0, 1]

function livesOn(isAlive: boolean, neighbours: number): boolean {
  return neighbours === 3 || (isAlive && neighbours === 2)
}

export class GameOfLife {
  constructor(private matrix: number[][]) {}

  tick(): void {
    // A new board, so that every count still reads the old one.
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
        // Beyond an edge there is only `undefined`, which is not alive.
        if (this.matrix[row + down]?.[column + across] === ALIVE) count += 1
      }
    }
    return count
  }
}
