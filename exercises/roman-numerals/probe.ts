import fc from 'fast-check'
import { call, type Probe } from 'reprise/probe'
import type * as Solution from './roman-numerals'

// Designs part at the digits that have a shape of their own, and at zeros.
const digit = fc.constantFrom(0, 1, 4, 5, 9)
const awkward = fc
  .tuple(fc.nat(3), digit, digit, digit)
  .map((digits) => Number(digits.join('')))
  .filter((value) => value > 0)
const year = fc.oneof(
  { withCrossShrink: true },
  fc.integer({ min: 1, max: 3999 }),
  awkward,
)

export const probe: Probe<typeof Solution> = {
  subjects: [
    { scenarios: year.map((value) => ({ start: call('toRoman', value) })) },
  ],
  workloads: [
    {
      name: 'a century',
      description: 'write each year from 1901 to 2000',
      prepare:
        ({ toRoman }) =>
        () => {
          let letters = 0
          for (let year = 1901; year <= 2000; year++)
            letters += toRoman(year).length
          return letters
        },
    },
    {
      name: 'one numeral',
      description: 'write that number',
      growth: {
        // CCC, MCC and MMM: the numbers grow, and the numerals do not.
        sizes: [300, 1200, 3000],
        unit: 'years',
        expected: 0,
        example: (size) => `toRoman(${size})`,
      },
      prepare:
        ({ toRoman }, size) =>
        () =>
          toRoman(size),
    },
  ],
}
