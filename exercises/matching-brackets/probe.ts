import fc from 'fast-check'
import { call, code, type Probe } from 'reprise/probe'
import type * as Solution from './matching-brackets'

// Whole pairs slipped in anywhere keep a text paired. Texts of random brackets
// would nearly all be wrong from the first few characters.
const part = fc.oneof(
  { arbitrary: fc.constantFrom('()', '[]', '{}'), weight: 8 },
  { arbitrary: fc.constantFrom(...'a <>"\n'), weight: 2 },
  { arbitrary: fc.constantFrom(...'()[]{}', '([)]', '{[}]', ')('), weight: 2 },
)
const text = fc.array(fc.tuple(fc.nat(20), part)).map((slips) =>
  slips.reduce((built, [place, slipped]) => {
    const at = place % (built.length + 1)
    return built.slice(0, at) + slipped + built.slice(at)
  }, ''),
)

const LINE = 'const total = sum(rows[index], { from: first(days) })\n'

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: text.map((each) => ({ start: call('isPaired', each) })),
      large: [
        {
          scenario: { start: call('isPaired', code("'('.repeat(100_000)")) },
          expected: false,
        },
        {
          scenario: { start: call('isPaired', code("'[]'.repeat(50_000)")) },
          expected: true,
        },
      ],
    },
  ],
  workloads: [
    {
      name: 'ordinary code',
      description: 'check 100 lines with pairs up to three deep',
      prepare: ({ isPaired }) => {
        const source = LINE.repeat(100)
        return () => isPaired(source)
      },
    },
    {
      name: 'deep nesting',
      description: 'check that many pairs, each inside the last',
      growth: {
        sizes: [30, 300, 3000],
        unit: 'pairs',
        expected: 1,
        example: (size) =>
          `isPaired('('.repeat(${size}) + ')'.repeat(${size}))`,
      },
      prepare: ({ isPaired }, size) => {
        const nested = '('.repeat(size) + ')'.repeat(size)
        return () => isPaired(nested)
      },
    },
  ],
}
