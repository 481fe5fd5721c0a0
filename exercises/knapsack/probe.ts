import fc from 'fast-check'
import { call, type Probe } from 'reprise/probe'
import type * as Solution from './knapsack'

const item = fc.record({
  weight: fc.integer({ min: 1, max: 8 }),
  value: fc.integer({ min: 1, max: 12 }),
})
const knapsack = fc.record({
  maximumWeight: fc.nat(16),
  items: fc.array(item, { maxLength: 6 }),
})

/** About three of these fit in a limit of 100, and never more than five. */
const goods = (count: number) =>
  Array.from({ length: count }, (_, i) => ({
    weight: 20 + ((i * 7) % 23),
    value: 10 + ((i * 11) % 31),
  }))

const TRILLION = 10 ** 12

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: knapsack.map((given) => ({
        start: call('maximumValue', given),
      })),
      large: [
        {
          scenario: {
            start: call('maximumValue', {
              maximumWeight: TRILLION,
              items: [
                { weight: TRILLION, value: 3 },
                { weight: 1, value: 2 },
              ],
            }),
          },
          expected: 3,
        },
      ],
    },
  ],
  workloads: [
    {
      name: 'many items',
      description: 'choose among that many items, with a limit of 100',
      growth: {
        sizes: [16, 48, 128],
        unit: 'items',
        // A memo is above linear at these sizes, because more items reach more
        // amounts of room.
        expected: 1.5,
        example: (size) =>
          `const items = Array.from({ length: ${size} }, (_, i) =>\n` +
          '  ({ weight: 20 + (i * 7) % 23, value: 10 + (i * 11) % 31 }))\n' +
          'maximumValue({ maximumWeight: 100, items })',
      },
      prepare: ({ maximumValue }, size) => {
        const items = goods(size)
        return () => maximumValue({ maximumWeight: 100, items: [...items] })
      },
    },
    {
      name: 'weighed in grams',
      description: 'choose among 10 items, with a limit of 20,000',
      prepare: ({ maximumValue }) => {
        const items = goods(10).map(({ weight, value }) => ({
          weight: weight * 130 + value,
          value,
        }))
        return () => maximumValue({ maximumWeight: 20_000, items: [...items] })
      },
    },
  ],
}
