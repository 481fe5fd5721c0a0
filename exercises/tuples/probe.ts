import fc from 'fast-check'
import { call, code, construct, derive, type Probe, query } from 'reprise/probe'
import type * as Solution from './tuples'

const number = fc.oneof(
  { withCrossShrink: true },
  fc.integer({ min: -3, max: 3 }),
  fc.integer({ min: -2000, max: 2000 }).map((tenths) => tenths / 10),
)
const pair = fc.tuple(number, number)
const name = fc.constantFrom('Mill', 'Old mine')
const calling = (callee: string, argument: fc.Arbitrary<unknown>) =>
  argument.map((value) => ({ start: call(callee, value) }))

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc.oneof(
        calling('caption', fc.tuple(name, pair, number)),
        calling('legend', fc.oneof(fc.tuple(number), pair)),
        calling('reverse', fc.tuple(name, number)),
      ),
    },
    {
      scenarios: calling('extent', fc.array(number, { minLength: 1 })),
      large: [
        {
          scenario: { start: call('extent', code('Array(300_000).fill(7)')) },
          expected: [7, 7],
        },
      ],
    },
    {
      scenarios: fc.record({
        start: fc
          .tuple(pair, pair)
          .map(([top, bottom]) => construct('Matrix', top, bottom)),
        steps: fc.array(
          fc.constantFrom(
            query('rows'),
            query('toString'),
            derive('transpose'),
          ),
          { maxLength: 4 },
        ),
      }),
      observe: '$.debug()',
    },
  ],
  workloads: [
    {
      name: 'transpose',
      description: 'transpose a matrix, and read its rows',
      prepare: ({ Matrix }) => {
        let matrix = new Matrix([1.1, 1.2], [2.1, 2.2])
        return () => {
          matrix = matrix.transpose()
          return matrix.rows()
        }
      },
    },
    {
      name: 'extent',
      description: 'find the extent of that many heights',
      growth: {
        sizes: [100, 1000, 10_000],
        unit: 'heights',
        expected: 1,
        example: (size) =>
          `extent(Array.from({ length: ${size} }, (_, i) => (i * 37) % 1009))`,
      },
      prepare: ({ extent }, size) => {
        const heights = Array.from({ length: size }, (_, i) => (i * 37) % 1009)
        return () => extent(heights)
      },
    },
  ],
  instance: {
    description: 'one matrix',
    create: ({ Matrix }, index) => new Matrix([index, 0.5], [1.5, index]),
  },
  misuses: [
    {
      description: 'Pushing a third number on to a point',
      code: "import type { Point } from './tuples'\nconst point: Point = [3, 4]\npoint.push(5)",
    },
    {
      description: 'Asking for the extent of nothing',
      code: "import { extent } from './tuples'\nextent([])",
    },
    {
      description: 'Writing to a row that came back',
      code: "import { Matrix } from './tuples'\nnew Matrix([1, 2], [3, 4]).rows()[0][0] = 9",
    },
  ],
}
