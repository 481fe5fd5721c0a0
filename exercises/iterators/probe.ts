import fc from 'fast-check'
import { call, code, construct, type Probe, query } from 'reprise/probe'
import type * as Solution from './iterators'

const chunk = fc.string({ unit: fc.constantFrom('a', 'b', '\n'), maxLength: 4 })
const chunks = fc.array(chunk, { maxLength: 5 })
const delay = fc.integer({ min: 1, max: 100 })
const search = fc
  .tuple(fc.constantFrom('a', 'b', 'ab'), fc.nat(3))
  .map(([word, limit]) => query('search', word, limit))

// Small enough that the whole line stays under 128 kB. Node.js stores longer
// strings another way, which would put a step in the curve.
const CHUNK = 'x'.repeat(75)

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc.record({
        start: fc.oneof(
          chunks.map((each) => call('lines', each)),
          fc
            .tuple(fc.array(fc.nat(9)), fc.nat(5))
            .map(([values, count]) => call('take', values, count)),
          fc
            .tuple(delay, delay, fc.nat(9))
            .map(([first, longest, count]) =>
              call('take', call('delays', first, longest), count),
            ),
        ),
      }),
      observe: '[...$]',
      large: [
        {
          scenario: {
            start: call('lines', code("[...Array(50_000).fill(''), 'up']")),
          },
          expected: ['up'],
        },
      ],
    },
    {
      scenarios: fc.record({
        start: chunks.map((each) =>
          construct('Log', code(`() => ${JSON.stringify(each)}.values()`)),
        ),
        steps: fc.array(search, { maxLength: 3 }),
      }),
      observe: '[...$]',
    },
  ],
  workloads: [
    {
      name: 'short lines',
      description: 'search 2,000 short lines, to the end',
      prepare: ({ Log }) => {
        const text = ['disk ok\nnet ok\ncl', 'ock ok\nfan ok\n']
        const chunks = Array.from({ length: 1000 }, (_, i) => text[i % 2])
        return () => new Log(() => chunks).search('down', 1)
      },
    },
    {
      name: 'early match',
      description: 'find the first line of a chunk that has 20,000',
      prepare: ({ Log }) => {
        const chunks = ['net down\n'.repeat(20_000)]
        return () => new Log(() => chunks).search('down', 1)
      },
    },
    {
      name: 'one long line',
      description: 'read a line that comes in that many chunks',
      growth: {
        sizes: [100, 400, 1600],
        unit: 'chunks',
        expected: 1,
        example: (size) =>
          `[...lines(Array(${size}).fill('x'.repeat(${CHUNK.length})))]`,
      },
      prepare: ({ lines }, size) => {
        const chunks = Array.from({ length: size }, () => CHUNK)
        return () => [...lines(chunks)][0].length
      },
    },
  ],
}
