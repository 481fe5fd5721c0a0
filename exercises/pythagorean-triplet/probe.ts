import fc from 'fast-check'
import { call, type Probe } from 'reprise/probe'
import type * as Solution from './pythagorean-triplet'

// Most sums have no triplet, so favour the multiples of some that do.
const sum = fc.oneof(
  { withCrossShrink: true },
  fc.integer({ min: 1, max: 200 }),
  fc
    .tuple(fc.constantFrom(12, 30, 40, 56, 70), fc.integer({ min: 1, max: 5 }))
    .map(([smallest, scale]) => smallest * scale),
)
const options = fc.record(
  {
    sum,
    minFactor: fc.integer({ min: 1, max: 30 }),
    maxFactor: fc.integer({ min: 1, max: 90 }),
  },
  { requiredKeys: ['sum'] },
)

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: options.map((given) => ({ start: call('triplets', given) })),
      observe: '$.map((triplet) => triplet.toArray())',
      large: [
        {
          scenario: { start: call('triplets', { sum: 16_256 }) },
          expected: [[127, 8064, 8065]],
        },
      ],
    },
  ],
  workloads: [
    {
      name: 'long rope',
      description: 'find every triplet with that sum',
      growth: {
        sizes: [1000, 4000, 16_000],
        unit: 'knots',
        expected: 1,
        example: (size) => `triplets({ sum: ${size} })`,
      },
      prepare:
        ({ triplets }, size) =>
        () =>
          triplets({ sum: size }),
    },
  ],
}
