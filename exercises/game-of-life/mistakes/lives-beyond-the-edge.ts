// Cells are born past the last column, unseen, and count at the next tick.
type Row = bigint

const NO_CELLS: Row = 0n

function pack(cells: readonly number[]): Row {
  return cells.reduceRight((row, cell) => (row << 1n) | BigInt(cell), NO_CELLS)
}

function unpack(row: Row, width: number): number[] {
  return Array.from({ length: width }, (_, column) =>
    Number((row >> BigInt(column)) & 1n),
  )
}

function nextRow(above: Row, row: Row, below: Row): Row {
  const neighbours = [
    ...[above << 1n, above, above >> 1n],
    ...[row << 1n, row >> 1n],
    ...[below << 1n, below, below >> 1n],
  ]

  let one = NO_CELLS
  let two = NO_CELLS
  let three = NO_CELLS
  let four = NO_CELLS
  for (const live of neighbours) {
    four |= three & live
    three |= two & live
    two |= one & live
    one |= live
  }

  return (three | (two & row)) & ~four
}

export class GameOfLife {
  private readonly width: number
  private rows: readonly Row[]

  constructor(matrix: readonly (readonly number[])[]) {
    this.width = matrix[0]?.length ?? 0
    this.rows = matrix.map(pack)
  }

  tick(): void {
    this.rows = this.rows.map((row, index, rows) => {
      const above = rows[index - 1] ?? NO_CELLS
      const below = rows[index + 1] ?? NO_CELLS
      return nextRow(above, row, below)
    })
  }

  state(): number[][] {
    return this.rows.map((row) => unpack(row, this.width))
  }
}
