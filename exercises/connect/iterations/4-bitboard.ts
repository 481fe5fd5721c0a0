// Known flaw: each step works on the whole board, so a long winding chain is
// slow.

type Player = 'X' | 'O'

/** A set of cells, with one bit for each, row after row. */
type Cells = bigint

export class Board {
  private readonly rows: readonly string[]
  private readonly width: number

  constructor(rows: readonly string[]) {
    this.rows = rows.map((row) => row.replace(/ /g, ''))
    this.width = this.rows[0].length
  }

  winner(): Player | '' {
    const left = this.cellsWhere((_, column) => column === 0)
    const right = this.cellsWhere((_, column) => column === this.width - 1)
    if (this.joins('X', left, right)) return 'X'

    const top = this.cellsWhere((row) => row === 0)
    const bottom = this.cellsWhere((row) => row === this.rows.length - 1)
    if (this.joins('O', top, bottom)) return 'O'
    return ''
  }

  private joins(player: Player, start: Cells, goal: Cells): boolean {
    const stones = this.cellsWhere(
      (row, column) => this.rows[row][column] === player,
    )
    let reached = stones & start
    while ((reached & goal) === 0n) {
      const further = this.withNeighbours(reached) & stones
      if (further === reached) return false
      reached = further
    }
    return true
  }

  /** A shift moves every cell at once, so six shifts find all neighbours. */
  private withNeighbours(cells: Cells): Cells {
    // A row takes width + 1 bits, and the slanting step is one bit less.
    const distances = [1, this.width, this.width + 1]
    let spread = cells
    for (const distance of distances) {
      const bits = BigInt(distance)
      spread |= (cells << bits) | (cells >> bits)
    }
    return spread
  }

  private cellsWhere(isIn: (row: number, column: number) => boolean): Cells {
    let digits = '0b'
    for (let row = 0; row < this.rows.length; row++) {
      for (let column = 0; column < this.width; column++) {
        digits += isIn(row, column) ? '1' : '0'
      }
      // A spare bit, never set, stops a chain from wrapping to the next row.
      digits += '0'
    }
    return BigInt(digits)
  }
}
