// The search marks its way by removing stones, so a second call finds none.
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
    if (this.cells.some((_, row) => this.search('X', row, 0))) return 'X'
    if (this.cells[0].some((_, column) => this.search('O', 0, column)))
      return 'O'
    return ''
  }

  private search(player: string, row: number, column: number): boolean {
    if (this.cells[row]?.[column] !== player) return false
    this.cells[row][column] = '.'

    if (player === 'X' && column === this.cells[0].length - 1) return true
    if (player === 'O' && row === this.cells.length - 1) return true
    return STEPS.some(([down, right]) =>
      this.search(player, row + down, column + right),
    )
  }
}
