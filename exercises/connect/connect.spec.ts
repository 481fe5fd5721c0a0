import fc from 'fast-check'
import { Board } from './connect'

fc.configureGlobal({ seed: 1942, numRuns: 60 })

/** The rows of a picture, with each one space further in than the last. */
const draw = (picture: string): string[] =>
  picture
    .trim()
    .split('\n')
    .map((row, index) => ' '.repeat(index) + row.trim())

const rowsOf = (cells: string[][]): string[] =>
  cells.map((row, index) => ' '.repeat(index) + row.join(' '))

describe('straight chains', () => {
  it('gives X a row from left to right', () => {
    const rows = draw(`
      . . .
       X X X
        . . .
    `)
    expect(new Board(rows).winner()).toBe('X')
  })

  it('gives O a column from top to bottom', () => {
    const rows = draw(`
      . O .
       . O .
        . O .
    `)
    expect(new Board(rows).winner()).toBe('O')
  })

  it('gives nobody an empty board', () => {
    const rows = draw(`
      . . .
       . . .
    `)
    expect(new Board(rows).winner()).toBe('')
  })

  it('does not count top to bottom for X', () => {
    const rows = draw(`
      . X .
       . X .
        . X .
    `)
    expect(new Board(rows).winner()).toBe('')
  })

  it('does not count left to right for O', () => {
    const rows = draw(`
      . . .
       O O O
        . . .
    `)
    expect(new Board(rows).winner()).toBe('')
  })

  it('needs a chain to reach both edges', () => {
    const rows = draw(`
      X X X .
       . . . .
        . X X X
    `)
    expect(new Board(rows).winner()).toBe('')
  })

  it('does not go through the other player', () => {
    const rows = draw(`
      . . . .
       X X O X
        . . . .
    `)
    expect(new Board(rows).winner()).toBe('')
  })
})

describe('cells that touch', () => {
  it('joins a cell to the one up and to the right', () => {
    const rows = draw(`
      . . X
       . X .
        X . .
    `)
    expect(new Board(rows).winner()).toBe('X')
  })

  it('joins a cell to the one down and to the left', () => {
    const rows = draw(`
      . . O
       . O .
        O . .
    `)
    expect(new Board(rows).winner()).toBe('O')
  })

  it('does not join the long diagonal for X', () => {
    const rows = draw(`
      X . .
       . X .
        . . X
    `)
    expect(new Board(rows).winner()).toBe('')
  })

  it('does not join the long diagonal for O', () => {
    const rows = draw(`
      O . .
       . O .
        . . O
    `)
    expect(new Board(rows).winner()).toBe('')
  })

  it('does not join the end of a row to the start of the next', () => {
    const rows = draw(`
      . . O
       O . .
        O . .
    `)
    expect(new Board(rows).winner()).toBe('')
  })

  it('does not join the two ends of a row', () => {
    const rows = draw(`
      X . X
       . . .
    `)
    expect(new Board(rows).winner()).toBe('')
  })
})

describe('narrow boards', () => {
  it('decides a board of one cell', () => {
    expect(new Board(['X']).winner()).toBe('X')
    expect(new Board(['O']).winner()).toBe('O')
    expect(new Board(['.']).winner()).toBe('')
  })

  it('decides a board of one row', () => {
    expect(new Board(['X X X']).winner()).toBe('X')
    expect(new Board(['X O X']).winner()).toBe('O')
    expect(new Board(['X . X']).winner()).toBe('')
  })

  it('decides a board of one column', () => {
    expect(new Board(['O', ' O', '  O']).winner()).toBe('O')
    expect(new Board(['O', ' X', '  O']).winner()).toBe('X')
    expect(new Board(['O', ' .', '  O']).winner()).toBe('')
  })

  it('goes all the way across a wide board', () => {
    expect(new Board(['X X X X .', ' . . . . .']).winner()).toBe('')
    expect(new Board(['X X X . .', ' . . X X X']).winner()).toBe('X')
  })

  it('goes all the way down a tall board', () => {
    expect(new Board(['O .', ' O .', '  O .', '   . .']).winner()).toBe('')
    expect(new Board(['O .', ' O O', '  . O', '   . O']).winner()).toBe('O')
  })
})

describe('winding chains', () => {
  it('tries every stone on the starting edge', () => {
    const rows = draw(`
      X X . .
       . . . .
        X X X X
    `)
    expect(new Board(rows).winner()).toBe('X')
  })

  it('backs out of a dead end', () => {
    const rows = draw(`
      . . O . .
       . O O O .
        . O . O .
         . . . O .
    `)
    expect(new Board(rows).winner()).toBe('O')
  })

  it('does not go round a ring for ever', () => {
    const rows = draw(`
      . X X . .
       X . X . .
        X X . . .
    `)
    expect(new Board(rows).winner()).toBe('')
  })

  it('follows X back towards the left', () => {
    const rows = draw(`
      X X X X .
       . . . X .
        . X X X .
         . X . . .
          . X X X X
    `)
    expect(new Board(rows).winner()).toBe('X')
  })

  it('follows O back towards the top', () => {
    const rows = draw(`
      O . . . .
       O . O O O
        O . O . O
         O O O . O
          . . . . O
    `)
    expect(new Board(rows).winner()).toBe('O')
  })

  it('follows a chain of X that needs all six directions', () => {
    const rows = draw(`
      X X X X X . .
       . . . . X . X
        . . X X . X .
         . X . . . X .
          . X X X X . .
    `)
    expect(new Board(rows).winner()).toBe('X')
  })

  it('follows a chain of O that needs all six directions', () => {
    const rows = draw(`
      O . . . .
       O . . O O
        O . O . O
         O . O . O
          O O . . O
           . . O O .
            . O . . .
    `)
    expect(new Board(rows).winner()).toBe('O')
  })

  it('does not add up two chains that never meet', () => {
    const rows = draw(`
      X X X . .
       . . . . .
        . . X X X
    `)
    expect(new Board(rows).winner()).toBe('')
  })
})

describe('more than one board', () => {
  it('keeps two boards apart', () => {
    const first = new Board(['O .', ' O X'])
    const second = new Board(['O .', ' X X'])
    expect(first.winner()).toBe('O')
    expect(second.winner()).toBe('X')
  })
})

describe('the largest board', () => {
  const SIDE = 20
  const fill = (cellAt: (row: number, column: number) => string) => {
    const places = Array.from({ length: SIDE }, (_, index) => index)
    return rowsOf(places.map((row) => places.map((col) => cellAt(row, col))))
  }
  // Every other column is full, and they are joined at the bottom and the top
  // in turn.
  const snake = (row: number, column: number): string => {
    const bend = column % 4 === 1 ? SIDE - 1 : 0
    return column % 2 === 0 || row === bend ? 'X' : '.'
  }

  it('follows a chain that winds over all of it', () => {
    expect(new Board(fill(snake)).winner()).toBe('X')
  })

  it('notices one stone missing from that chain', () => {
    const rows = fill((row, column) =>
      row === 11 && column === 12 ? '.' : snake(row, column),
    )
    expect(new Board(rows).winner()).toBe('')
  })
})

describe('any board', () => {
  // Goes by the picture: stones touch if they are two characters apart in one
  // row, or one apart in rows that are next to each other.
  function hasWon(rows: string[], player: string): boolean {
    const stones = rows.flatMap((text, y) =>
      [...text].flatMap((cell, x) => (cell === player ? [{ x, y }] : [])),
    )
    const chain = new Set(
      stones.filter((s) => s.y === (player === 'X' ? s.x : 0)),
    )
    for (const { x, y } of chain) {
      if (player === 'X' ? x === rows[y].length - 1 : y === rows.length - 1) {
        return true
      }
      for (const other of stones) {
        if ((other.x - x) ** 2 + 3 * (other.y - y) ** 2 === 4) chain.add(other)
      }
    }
    return false
  }
  const winnerOf = (rows: string[]): string =>
    ['X', 'O'].find((player) => hasWon(rows, player)) ?? ''

  const side = fc.integer({ min: 2, max: 5 })
  const boardsOf = (...kinds: string[]) =>
    fc
      .tuple(
        side,
        side,
        fc.array(fc.constantFrom(...kinds), { minLength: 25, maxLength: 25 }),
      )
      .map(([height, width, cells]) =>
        rowsOf(
          Array.from({ length: height }, (_, row) =>
            cells.slice(row * 5, row * 5 + width),
          ),
        ),
      )

  it('finds the winner of a game in progress, if there is one', () => {
    fc.assert(
      fc.property(boardsOf('.', 'X', 'O', 'X', 'O'), (rows) => {
        expect(new Board([...rows]).winner()).toBe(winnerOf(rows))
      }),
    )
  })

  it('finds the winner that every full board has', () => {
    fc.assert(
      fc.property(boardsOf('X', 'O'), (rows) => {
        expect(new Board([...rows]).winner()).toBe(winnerOf(rows))
      }),
    )
  })
})

// These come last, because a test that runs out of time ends the run.
describe('a crowded board, with too many paths to try them all', () => {
  const eightByEight = (cellAt: (row: number, column: number) => string) => {
    const places = [0, 1, 2, 3, 4, 5, 6, 7]
    return rowsOf(places.map((row) => places.map((col) => cellAt(row, col))))
  }

  it('finds no winner when X fills all but the last column', () => {
    const rows = eightByEight((_, column) => (column < 7 ? 'X' : '.'))
    expect(new Board(rows).winner()).toBe('')
  })

  it('finds no winner when O fills all but the last row', () => {
    const rows = eightByEight((row) => (row < 7 ? 'O' : '.'))
    expect(new Board(rows).winner()).toBe('')
  })
})
