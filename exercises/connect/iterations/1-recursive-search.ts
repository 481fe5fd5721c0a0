// Known flaw: a very long chain overflows the call stack.

type Player = 'X' | 'O'

/** The lean joins up-and-right and down-and-left, but not the other two. */
const STEPS = [
  [0, -1],
  [0, 1],
  [-1, 0],
  [-1, 1],
  [1, -1],
  [1, 0],
] as const

export class Board {
  private readonly cells: string[][]

  constructor(rows: string[]) {
    this.cells = rows.map((row) => row.trim().split(' '))
  }

  winner(): Player | '' {
    if (this.hasWon('X')) return 'X'
    if (this.hasWon('O')) return 'O'
    return ''
  }

  private hasWon(player: Player): boolean {
    const lastRow = this.cells.length - 1
    const lastColumn = this.cells[0].length - 1
    // Marks are never taken back: a second visit could find nothing new.
    const visited = this.cells.map((row) => row.map(() => false))

    const leadsAcross = (row: number, column: number): boolean => {
      // Off the board there is only `undefined`, which is nobody's stone.
      if (this.cells[row]?.[column] !== player) return false
      if (visited[row][column]) return false
      visited[row][column] = true

      if (player === 'X' ? column === lastColumn : row === lastRow) return true
      for (const [down, right] of STEPS) {
        if (leadsAcross(row + down, column + right)) return true
      }
      return false
    }

    return player === 'X'
      ? this.cells.some((_, row) => leadsAcross(row, 0))
      : this.cells[0].some((_, column) => leadsAcross(0, column))
  }
}
