// Two of the six steps are left out, so a chain that doubles back is lost.

// Diagnosis: It looks as if a winding chain is missed when it needs all six
// directions. Check that the search can also go left in a row, and up in a
// column.
const STEPS = [
  [0, 1],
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
