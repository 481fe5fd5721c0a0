import fc from 'fast-check'
import { code, construct, type Probe, query } from 'reprise/probe'
import type * as Solution from './connect'

const MAX_SIDE = 5

function rowsOf(
  height: number,
  width: number,
  cellAt: (row: number, column: number) => string,
): string[] {
  return Array.from({ length: height }, (_, row) => {
    const cells = Array.from({ length: width }, (_, col) => cellAt(row, col))
    return ' '.repeat(row) + cells.join(' ')
  })
}

const side = fc.integer({ min: 1, max: MAX_SIDE })
// With few empty cells, chains are long enough to matter.
const cells = fc.array(fc.constantFrom('.', 'X', 'O', 'X', 'O'), {
  minLength: MAX_SIDE ** 2,
  maxLength: MAX_SIDE ** 2,
})
const rows = fc
  .tuple(side, side, cells)
  .map(([height, width, all]) =>
    rowsOf(height, width, (row, column) => all[row * MAX_SIDE + column]),
  )

/** One chain of X that runs down and up every other column. */
const snake = (size: number): string[] =>
  rowsOf(size, size, (row, column) =>
    column % 2 === 0 || row === (column % 4 === 1 ? size - 1 : 0) ? 'X' : '.',
  )

const snakeAsCode = (size: number): string =>
  [
    `const places = [...Array(${size}).keys()]`,
    'const cell = (row: number, col: number) =>',
    `  col % 2 === 0 || row === (col % 4 === 1 ? ${size - 1} : 0) ? 'X' : '.'`,
    'const rows = places.map((row) =>',
    "  ' '.repeat(row) + places.map((col) => cell(row, col)).join(' '))",
    'new Board(rows).winner()',
  ].join('\n')

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: rows.map((given) => ({
        start: construct('Board', given),
        steps: [query('winner')],
      })),
      large: [
        {
          scenario: {
            start: construct('Board', code("['X' + ' X'.repeat(20000)]")),
            steps: [query('winner')],
          },
          expected: 'X',
        },
      ],
    },
  ],
  workloads: [
    {
      name: 'ordinary game',
      description: 'read a board of 11 by 11, and find its winner',
      prepare: ({ Board }) => {
        const game = rowsOf(11, 11, (row, column) =>
          'XO.OXXO'.charAt((row * row + 3 * column + row * column) % 7),
        )
        return () => new Board([...game]).winner()
      },
    },
    {
      name: 'winding chain',
      description: 'follow one chain over a square board of that many cells',
      growth: {
        sizes: [20 ** 2, 50 ** 2, 240 ** 2],
        unit: 'cells',
        expected: 1,
        example: (size) => snakeAsCode(Math.sqrt(size)),
      },
      prepare: ({ Board }, size) => {
        const board = snake(Math.sqrt(size))
        return () => new Board([...board]).winner()
      },
    },
  ],
}
