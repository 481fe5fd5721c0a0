import fc from 'fast-check'
import { construct, type Probe, query, update } from 'reprise/probe'
import type * as Solution from './game-of-life'

const rowOf = (width: number) =>
  fc.array(fc.constantFrom(0, 1), { minLength: width, maxLength: width })

// Small boards are nearly all edge, and the edges are where designs go wrong.
const matrix = fc
  .tuple(fc.integer({ min: 1, max: 5 }), fc.array(rowOf(5), { maxLength: 5 }))
  .map(([width, rows]) => rows.map((row) => row.slice(0, width)))

function square(
  side: number,
  isAlive: (row: number, column: number) => boolean,
): number[][] {
  return Array.from({ length: side }, (_, row) =>
    Array.from({ length: side }, (_, column) => Number(isAlive(row, column))),
  )
}

/** The same scatter every time, with about a third of the cells alive. */
function crowd(side: number): number[][] {
  let seed = 1
  return square(side, () => {
    seed = (seed * 48_271) % 0x7fff_ffff
    return seed % 3 === 0
  })
}

const CROWD = crowd(64)
const copyOfCrowd = () => CROWD.map((row) => [...row])

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc.record({
        start: matrix.map((rows) => construct('GameOfLife', rows)),
        steps: fc.array(
          fc.constantFrom(update('tick'), update('tick'), query('state')),
          {
            maxLength: 4,
          },
        ),
      }),
      observe: '$.state()',
    },
  ],
  workloads: [
    {
      name: 'crowded',
      description: 'play 30 ticks on a crowded board of 64 by 64, then look',
      prepare:
        ({ GameOfLife }) =>
        () => {
          const game = new GameOfLife(copyOfCrowd())
          for (let tick = 0; tick < 30; tick++) game.tick()
          return game.state()
        },
    },
    {
      name: 'nearly empty',
      description: 'one tick of a square board on which three cells are alive',
      growth: {
        sizes: [400, 4096, 40_000],
        unit: 'cells',
        // A visit to every cell is a fair design, and earns no finding.
        expected: 1,
        example: (size) =>
          `const side = ${Math.sqrt(size)}\n` +
          'const rows = Array.from({ length: side }, () => Array(side).fill(0))\n' +
          'rows[1].fill(1, 0, 3)\n' +
          'new GameOfLife(rows).tick()',
      },
      prepare: ({ GameOfLife }, size) => {
        // A line of three turns for ever, so every tick costs the same.
        const game = new GameOfLife(
          square(Math.sqrt(size), (row, column) => row === 1 && column < 3),
        )
        return () => {
          game.tick()
          return game
        }
      },
    },
  ],
  instance: {
    description: 'a crowded board of 64 by 64',
    create: ({ GameOfLife }) => new GameOfLife(copyOfCrowd()),
  },
}
