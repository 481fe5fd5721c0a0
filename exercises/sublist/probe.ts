import fc from 'fast-check'
import { code, construct, type Probe, query } from 'reprise/probe'
import type * as Solution from './sublist'

// Mostly two values, for near misses. The rest can be confused as text.
const item = fc.oneof(
  { arbitrary: fc.constantFrom(1, 2), weight: 6 },
  { arbitrary: fc.constantFrom(0, -1, 11, 12), weight: 1 },
)
const items = fc.array(item, { maxLength: 5 })
const pair = fc.oneof(
  fc.tuple(items, items),
  fc
    .tuple(items, items, items)
    .map(([before, part, after]) => [part, [...before, ...part, ...after]]),
)

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc.tuple(pair, fc.boolean()).map(([[a, b], isSwapped]) => ({
        start: construct('List', ...(isSwapped ? b : a)),
        steps: [query('compare', construct('List', ...(isSwapped ? a : b)))],
      })),
      large: [
        {
          scenario: {
            start: construct('List', 19_998, 19_999),
            steps: [
              query(
                'compare',
                construct('List', code('...Array(20_000).keys()')),
              ),
            ],
          },
          expected: 'sublist',
        },
      ],
    },
  ],
  workloads: [
    {
      name: 'varied items',
      description: 'find the last 20 of 2,000 items that seldom repeat',
      prepare: ({ List }) => {
        const values = Array.from(
          { length: 2000 },
          (_, index) => (index * index) % 4001,
        )
        const [part, whole] = [
          new List(...values.slice(-20)),
          new List(...values),
        ]
        return () => part.compare(whole)
      },
    },
    {
      name: 'near misses',
      description: 'search that many zeros for half as many, followed by a 1',
      growth: {
        sizes: [40, 400, 4000],
        unit: 'items',
        expected: 1,
        example: (size) =>
          `const part = new List(...Array(${size / 2}).fill(0), 1)\n` +
          `part.compare(new List(...Array(${size}).fill(0)))`,
      },
      prepare: ({ List }, size) => {
        const zeros = (length: number) => Array.from({ length }, () => 0)
        const [part, whole] = [
          new List(...zeros(size / 2), 1),
          new List(...zeros(size)),
        ]
        return () => part.compare(whole)
      },
    },
  ],
  misuses: [
    {
      description: "Testing the result for 'subList', which it never is",
      code: `import { List } from './sublist'
export const isInside = new List(1).compare(new List(1, 2)) === 'subList'`,
    },
  ],
}
