// The key has no separator, so row 1, column 10 is taken for row 11, column 0.

// Diagnosis: It looks as if your code misses a long chain on a board of 20 by
// 20. If you mark cells with text keys, check that row 1, column 10 and row 11,
// column 0 get different keys.
const STEPS = [
  [0, -1],
  [0, 1],
  [-1, 0],
  [-1, 1],
  [1, -1],
  [1, 0],
]

export class Board {
  private readonly cells: string[][]

  constructor(rows: string[]) {
    this.cells = rows.map((row) => row.trim().split(' '))
  }

  winner(): 'X' | 'O' | '' {
    const seen: string[] = []
    const search = (player: string, row: number, column: number): boolean => {
      const key = `${row}${column}`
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
