type Player = 'X' | 'O'

/** Numbers in groups that can be merged. Each group is a tree. */
class Groups {
  private readonly parent: Uint32Array
  private readonly size: Uint32Array

  constructor(count: number) {
    this.parent = new Uint32Array(count).map((_, member) => member)
    this.size = new Uint32Array(count).fill(1)
  }

  merge(a: number, b: number): void {
    const one = this.rootOf(a)
    const other = this.rootOf(b)
    if (one === other) return

    // Hanging the smaller tree under the larger keeps every tree shallow.
    const [small, large] =
      this.size[one] < this.size[other] ? [one, other] : [other, one]
    this.parent[small] = large
    this.size[large] += this.size[small]
  }

  together(a: number, b: number): boolean {
    return this.rootOf(a) === this.rootOf(b)
  }

  private rootOf(member: number): number {
    let root = member
    while (this.parent[root] !== root) root = this.parent[root]
    return root
  }
}

// The four edges are members too, and the cells are numbered after them.
const LEFT = 0
const RIGHT = 1
const TOP = 2
const BOTTOM = 3
const FIRST_CELL = 4

/** Touching goes both ways, so three of the six neighbours are enough. */
const STEPS_BACK = [
  { down: 0, right: -1 },
  { down: -1, right: 0 },
  { down: -1, right: 1 },
] as const

export class Board {
  private readonly cells: readonly (readonly string[])[]
  private readonly width: number
  private readonly chains: Groups

  constructor(rows: readonly string[]) {
    this.cells = rows.map((row) => row.trim().split(' '))
    this.width = this.cells[0].length
    this.chains = new Groups(FIRST_CELL + rows.length * this.width)

    for (let row = 0; row < rows.length; row++) {
      for (let column = 0; column < this.width; column++) this.link(row, column)
    }
  }

  winner(): Player | '' {
    if (this.chains.together(LEFT, RIGHT)) return 'X'
    if (this.chains.together(TOP, BOTTOM)) return 'O'
    return ''
  }

  /** Merges a stone with its player's edges and stones, where they touch. */
  private link(row: number, column: number): void {
    const stone = this.cells[row][column]
    if (stone === '.') return
    const member = this.memberAt(row, column)

    if (stone === 'X') {
      if (column === 0) this.chains.merge(member, LEFT)
      if (column === this.width - 1) this.chains.merge(member, RIGHT)
    } else {
      if (row === 0) this.chains.merge(member, TOP)
      if (row === this.cells.length - 1) this.chains.merge(member, BOTTOM)
    }

    for (const { down, right } of STEPS_BACK) {
      if (this.cells[row + down]?.[column + right] === stone) {
        this.chains.merge(member, this.memberAt(row + down, column + right))
      }
    }
  }

  private memberAt(row: number, column: number): number {
    return FIRST_CELL + row * this.width + column
  }
}
