import fc from 'fast-check'
import { GameOfLife } from './game-of-life'

fc.configureGlobal({ seed: 1970, numRuns: 40 })

// Most boards here are drawn as a string for each row: # is 1, and . is 0.
const MARKS = new Map<unknown, string>([
  [0, '.'],
  [1, '#'],
])

const gameOf = (rows: string[]) =>
  new GameOfLife(
    rows.map((row) => [...row].map((mark) => (mark === '#' ? 1 : 0))),
  )

const drawn = (game: GameOfLife): string[] =>
  Array.from(game.state() as ArrayLike<ArrayLike<unknown>>).map((row) =>
    Array.from(row, (cell) => MARKS.get(cell) ?? `(${String(cell)})`).join(''),
  )

function afterTicks(ticks: number, rows: string[]): string[] {
  const game = gameOf(rows)
  for (let tick = 0; tick < ticks; tick++) game.tick()
  return drawn(game)
}

const next = (rows: string[]): string[] => afterTicks(1, rows)

describe('the board', () => {
  it('is as it was given before the first tick', () => {
    expect(new GameOfLife([[1, 0, 1]]).state()).toEqual([[1, 0, 1]])
  })

  it('keeps its size when nothing is alive', () => {
    const game = new GameOfLife([[0], [0]])
    game.tick()
    expect(game.state()).toEqual([[0], [0]])
  })

  it('may have no cells', () => {
    const game = new GameOfLife([])
    expect(game.state()).toEqual([])
    game.tick()
    expect(game.state()).toEqual([])
  })
})

describe('one tick', () => {
  it('kills a cell that is alone', () => {
    expect(next(['#'])).toEqual(['.'])
  })

  it('kills two cells that have only each other', () => {
    expect(next(['#.', '.#'])).toEqual(['..', '..'])
  })

  it('keeps a cell between two others, and brings no life with two', () => {
    expect(next(['#..', '.#.', '..#'])).toEqual(['...', '.#.', '...'])
  })

  it('keeps cells that have three neighbours each', () => {
    expect(next(['##', '##'])).toEqual(['##', '##'])
  })

  it('brings a cell to life among three', () => {
    expect(next(['#.#', '...', '.#.'])).toEqual(['...', '.#.', '...'])
  })

  it('brings no life among four', () => {
    expect(next(['#.#', '...', '#.#'])).toEqual(['...', '...', '...'])
  })

  it('kills a cell among four', () => {
    expect(next(['.#.', '###', '.#.'])).toEqual(['###', '#.#', '###'])
  })

  it('changes all cells at the same moment', () => {
    expect(next(['...', '###', '...'])).toEqual(['.#.', '.#.', '.#.'])
  })
})

describe('edges', () => {
  it('does not join the top to the bottom', () => {
    expect(next(['###', '...', '...'])).toEqual(['.#.', '.#.', '...'])
    expect(next(['...', '...', '###'])).toEqual(['...', '.#.', '.#.'])
  })

  it('does not join the left to the right', () => {
    expect(next(['#..', '#..', '#..'])).toEqual(['...', '##.', '...'])
    expect(next(['..#', '..#', '..#'])).toEqual(['...', '.##', '...'])
  })

  it('plays on a board that is wider than it is tall', () => {
    expect(next(['...##', '....#'])).toEqual(['...##', '...##'])
  })

  it('plays on a single column', () => {
    expect(next(['#', '#', '#', '#'])).toEqual(['.', '#', '#', '.'])
  })

  it('plays on a board 70 cells wide', () => {
    const dots = '.'.repeat(68)
    const ends = [`##${dots}`, `#${dots}#`, `${dots}##`]
    expect(next(ends)).toEqual([
      `##${dots}`,
      `##${dots.slice(2)}##`,
      `${dots}##`,
    ])
    expect(next(['#'.repeat(70)])).toEqual([`.${'#'.repeat(68)}.`])
  })

  it('plays on a board 70 cells tall', () => {
    const column = [...'#'.repeat(70)]
    expect(next(column)).toEqual([...`.${'#'.repeat(68)}.`])
  })
})

describe('many ticks', () => {
  it('turns a line of three back again at the second tick', () => {
    expect(afterTicks(2, ['.#.', '.#.', '.#.'])).toEqual(['.#.', '.#.', '.#.'])
  })

  it('moves a glider one cell down and across in four ticks', () => {
    const start = ['.#..', '..#.', '###.', '....']
    expect(afterTicks(4, start)).toEqual(['....', '..#.', '...#', '.###'])
  })

  it('lets nothing live beyond an edge and come back', () => {
    expect(afterTicks(2, ['###', '...'])).toEqual(['...', '...'])
    expect(afterTicks(2, ['#.', '#.', '#.'])).toEqual(['..', '..', '..'])
    expect(afterTicks(2, ['.#', '.#', '.#'])).toEqual(['..', '..', '..'])
  })

  it('changes nothing by looking', () => {
    const game = gameOf(['#####'])
    game.tick()
    expect(drawn(game)).toEqual(['.###.'])
    expect(drawn(game)).toEqual(['.###.'])
    game.tick()
    expect(drawn(game)).toEqual(['..#..'])
  })

  it('keeps two games apart', () => {
    const line = gameOf(['###'])
    const corner = gameOf(['##', '#.'])
    line.tick()
    expect(drawn(line)).toEqual(['.#.'])
    expect(drawn(corner)).toEqual(['##', '#.'])
  })
})

describe('any board', () => {
  // The table in the instructions, with a mark for each count from 0 to 8.
  const FATE_OF_LIVE = '..##.....'
  const FATE_OF_DEAD = '...#.....'

  // Slow and sure: it cuts the square around each cell out of the drawing.
  function byTheRules(rows: string[]): string[] {
    const around = (index: number) => [Math.max(index - 1, 0), index + 2]
    return rows.map((row, y) =>
      row.replace(/./g, (mark, x: number) => {
        const square = rows
          .slice(...around(y))
          .map((line) => line.slice(...around(x)))
        const live = square.join('').replaceAll('.', '').length
        return mark === '#' ? FATE_OF_LIVE[live - 1] : FATE_OF_DEAD[live]
      }),
    )
  }

  const rowOf = (width: number) =>
    fc.string({
      unit: fc.constantFrom('.', '#'),
      minLength: width,
      maxLength: width,
    })
  const boards = fc
    .integer({ min: 1, max: 6 })
    .chain((width) => fc.array(rowOf(width), { minLength: 1, maxLength: 6 }))

  it('follows the rules for every number of neighbours', () => {
    for (const middle of '.#') {
      for (let count = 0; count <= 8; count++) {
        const ring = '#'.repeat(count).padEnd(8, '.')
        const board = [
          ring.slice(0, 3),
          ring[3] + middle + ring[4],
          ring.slice(5),
        ]
        expect({ board, next: next(board) }).toEqual({
          board,
          next: byTheRules(board),
        })
      }
    }
  })

  it('follows the rules for one tick', () => {
    fc.assert(
      fc.property(boards, (board) => {
        expect(next(board)).toEqual(byTheRules(board))
      }),
    )
  })

  it('follows the rules for three ticks', () => {
    fc.assert(
      fc.property(boards, (board) => {
        const expected = byTheRules(byTheRules(byTheRules(board)))
        expect(afterTicks(3, board)).toEqual(expected)
      }),
    )
  })

  it('follows the rules where rows and columns have two digits', () => {
    const board = Array.from({ length: 13 }, (_, y) =>
      '#..##.#....#.#...##..#..#.'.slice(y, y + 13),
    )
    expect(next(board)).toEqual(byTheRules(board))
  })
})
