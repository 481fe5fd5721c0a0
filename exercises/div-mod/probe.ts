import fc from 'fast-check'
import { call, type Probe } from 'reprise/probe'
import type * as Solution from './div-mod'

const SAFE = Number.MAX_SAFE_INTEGER

// Small numbers often divide evenly, and that is where the faults are.
const whole = fc.oneof(
  { withCrossShrink: true },
  fc.integer({ min: -1_000_000, max: 1_000_000 }),
  fc.integer({ min: -24, max: 24 }),
  fc.integer({ min: -4, max: 4 }),
)
const rule = fc.constantFrom('truncated', 'floored', 'euclidean')

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc
        .tuple(rule, whole, whole)
        .map(([name, dividend, divisor]) => ({
          start: call(name, dividend, divisor),
        })),
      errors: 'message',
      large: [
        {
          scenario: { start: call('truncated', 2 ** 32 + 1, 2) },
          expected: [2 ** 31, 1],
        },
        {
          scenario: { start: call('floored', -SAFE, 3) },
          expected: [-3_002_399_751_580_331, 2],
        },
        { scenario: { start: call('euclidean', 2, SAFE) }, expected: [0, 2] },
      ],
    },
    { scenarios: whole.map((offset) => ({ start: call('dayAt', offset) })) },
  ],
  workloads: [
    {
      name: 'divide',
      description:
        'divide that number, and its negative, by 7 in all three ways',
      growth: {
        sizes: [10_000, 100_000, 1_000_000],
        unit: 'days',
        expected: 0,
        example: (size) => `floored(-${size}, 7)`,
      },
      prepare: ({ truncated, floored, euclidean }, size) => {
        let offset = 0
        return () => {
          offset = (offset + 1) % 100
          let total = 0
          for (const days of [size - offset, offset - size]) {
            total +=
              truncated(days, 7)[1] +
              floored(days, 7)[1] +
              euclidean(days, 7)[1]
          }
          return total
        }
      },
    },
  ],
  misuses: [
    {
      description: 'Comparing with a day that is misspelt',
      code: "import { dayAt } from './div-mod'\nconst isMidweek = dayAt(2)[1] === 'Wensday'",
    },
  ],
}
