import fc from 'fast-check'
import { call, construct, derive, type Probe } from 'reprise/probe'
import type * as Solution from './rational-numbers'

const PARTS = '[$.numerator, $.denominator]'

const ratio = (top: number, bottom: number) =>
  construct('Rational', top, bottom)

const small = fc.integer({ min: -9, max: 9 })
const nonZero = small.filter((part) => part !== 0)
const fraction = fc.tuple(small, nonZero).map((parts) => ratio(...parts))
const divisor = fc.tuple(nonZero, nonZero).map((parts) => ratio(...parts))

// A new fraction need not be reduced, so a chain starts from one that is.
const reduced = fc
  .tuple(small, fc.constantFrom(1, 2, 3, 5, 7))
  .filter(([top, bottom]) => bottom === 1 || top % bottom !== 0)
  .map((parts) => ratio(...parts))
const step = fc.oneof(
  fc
    .tuple(fc.constantFrom('add', 'sub', 'mul'), fraction)
    .map(([method, other]) => derive(method, other)),
  divisor.map((other) => derive('div', other)),
  fc.constantFrom(derive('abs'), derive('reduce')),
)
const firstCall = fc.oneof(
  fraction.map(({ text }) => call(`${text}.reduce`)),
  fraction.map(({ text }) => call(`${text}.abs`)),
  fc
    .tuple(divisor, fc.integer({ min: -4, max: 4 }))
    .map(([{ text }, exponent]) => call(`${text}.exprational`, exponent)),
)

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc.record({
        start: reduced,
        steps: fc.array(step, { minLength: 1, maxLength: 3 }),
      }),
      observe: PARTS,
      large: [
        {
          // The two products differ by 1, but each is beyond the safe integers.
          scenario: {
            start: ratio(3_002_399_751_580_331, 2),
            steps: [derive('sub', ratio(4_503_599_627_370_496, 3))],
          },
          expected: [1, 6],
        },
        {
          scenario: {
            start: ratio(1, 123_456_789),
            steps: [derive('add', ratio(123_456_787, 123_456_789))],
          },
          expected: [123_456_788, 123_456_789],
        },
      ],
    },
    { scenarios: firstCall.map((start) => ({ start })), observe: PARTS },
    {
      scenarios: fc
        .tuple(
          fc.integer({ min: -3, max: 3 }),
          nonZero,
          fc.constantFrom(3, 7, 9),
        )
        .map(([top, bottom, base]) => ({
          start: call(`${ratio(top, bottom).text}.expreal`, base),
        })),
      // Right designs may differ in the last digits.
      observe: '$.toPrecision(8)',
    },
  ],
  workloads: [
    {
      name: 'small fractions',
      description: 'multiply and add 20 pairs of fractions with parts below 10',
      prepare:
        ({ Rational }) =>
        () => {
          let total = 0
          for (let i = 0; i < 20; i++) {
            const product = new Rational(1 + (i % 5), 6).mul(new Rational(3, 4))
            total += product.add(new Rational(1, 2 + (i % 7))).denominator
          }
          return total
        },
    },
    {
      name: 'large parts',
      description: 'reduce a fraction whose parts are about that large',
      growth: {
        sizes: [1000, 30_000, 1_000_000],
        unit: 'in each part',
        expected: 0,
        example: (size) => `new Rational(${size - 3}, ${size}).reduce()`,
      },
      prepare:
        ({ Rational }, size) =>
        () =>
          new Rational(size - 3, size).reduce(),
    },
  ],
  instance: {
    description: 'one fraction',
    create: ({ Rational }, index) => new Rational(index % 997, 997),
  },
  misuses: [
    {
      description: 'Setting the denominator to zero',
      code: "import { Rational } from './rational-numbers'\nnew Rational(1, 2).denominator = 0",
    },
  ],
}
