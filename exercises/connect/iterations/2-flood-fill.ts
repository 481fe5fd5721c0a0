type Player = 'X' | 'O'
type Grid = readonly (readonly string[])[]
type Place = readonly [row: number, column: number]

/** The lean joins up-and-right and down-and-left, but not the other two. */
function neighbours([row, column]: Place): Place[] {
  return [
    [row, column - 1],
    [row, column + 1],
    [row - 1, column],
    [row - 1, column + 1],
    [row + 1, column - 1],
    [row + 1, column],
  ]
}

/** Swaps rows with columns. Cells that touched still touch. */
function transpose(grid: Grid): Grid {
  return grid[0].map((_, column) => grid.map((row) => row[column]))
}

function joinsTopToBottom(grid: Grid, player: Player): boolean {
  const unreached = grid.map((row) => row.map((cell) => cell === player))
  const toVisit: Place[] = []

  function reach(place: Place): void {
    const [row, column] = place
    // Off the board there is only `undefined`, which is nobody's stone.
    if (!unreached[row]?.[column]) return
    unreached[row][column] = false
    toVisit.push(place)
  }

  for (const column of grid[0].keys()) reach([0, column])
  for (let place = toVisit.pop(); place; place = toVisit.pop()) {
    const [row] = place
    if (row === grid.length - 1) return true
    for (const neighbour of neighbours(place)) reach(neighbour)
  }
  return false
}

export class Board {
  private readonly grid: Grid

  constructor(rows: readonly string[]) {
    this.grid = rows.map((row) => row.trim().split(' '))
  }

  winner(): Player | '' {
    if (joinsTopToBottom(transpose(this.grid), 'X')) return 'X'
    if (joinsTopToBottom(this.grid, 'O')) return 'O'
    return ''
  }
}
