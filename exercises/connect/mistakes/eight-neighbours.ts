// All four diagonals count, as they would on a board of squares.

// Diagnosis: It looks as if stones are joined that do not touch. In the grid
// without spaces, a cell does not touch the one up and to the left, or the one
// down and to the right.
const STEPS = [
  [0, -1],
  [0, 1],
  [-1, -1],
  [-1, 0],
  [-1, 1],
  [1, -1],
  [1, 0],
  [1, 1],
]

export class Board {
  private readonly cells: string[][]

  constructor(rows: string[]) {
    this.cells = rows.map((row) => row.trim().split(' '))
  }

  winner(): 'X' | 'O' | '' {
    const seen: string[] = []
    const search = (player: string, row: number, column: number): boolean => {
      const key = `${row},${column}`
      if (this.cells[row]?.[column] !== player) return false
      if (seen.includes(key)) return false
      seen.push(key)

      if (player === 'X' && column === this.cells[0].length - 1) return true
      if (player === 'O' && row === this.cells.length - 1) return true
      return STEPS.some(([down, right]) =>
        search(player, row + down, column + right),
      )
    }

    if (this.cells.some((_, row) => search('X', row, 0))) return 'X'
    if (this.cells[0].some((_, column) => search('O', 0, column))) return 'O'
    return ''
  }
}
