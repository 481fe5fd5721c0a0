// The copy shares its rows with the board, so later cells count the new values.
const DEAD = 0
const ALIVE = 1
const OFFSETS = [-1, 0, 1]

function livesOn(isAlive: boolean, neighbours: number): boolean {
  return neighbours === 3 || (isAlive && neighbours === 2)
}

export class GameOfLife {
  constructor(private matrix: number[][]) {}

  tick(): void {
    const next = [...this.matrix]
    this.matrix.forEach((cells, row) => {
      cells.forEach((cell, column) => {
        const neighbours = this.liveNeighbours(row, column)
        next[row][column] = livesOn(cell === ALIVE, neighbours) ? ALIVE : DEAD
      })
    })
    this.matrix = next
  }

  state(): number[][] {
    return this.matrix
  }

  private liveNeighbours(row: number, column: number): number {
    let count = 0
    for (const down of OFFSETS) {
      for (const across of OFFSETS) {
        if (down === 0 && across === 0) continue
        if (this.matrix[row + down]?.[column + across] === ALIVE) count += 1
      }
    }
    return count
  }
}
