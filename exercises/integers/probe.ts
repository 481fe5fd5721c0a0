import fc from 'fast-check'
import { call, type Probe } from 'reprise/probe'
import type * as Solution from './integers'

const U64 = { bits: 64, signed: false }

const type = fc.record({
  bits: fc.oneof(
    { withCrossShrink: true },
    fc.integer({ min: 4, max: 128 }),
    fc.constantFrom(4, 8, 16, 32, 64, 128),
  ),
  signed: fc.boolean(),
})

// Values gather around the ends of the type's range, and whole turns from them.
const few = fc.bigInt({ min: -4n, max: 4n })
const valueAndType = fc
  .tuple(type, few, few)
  .map(([type, halfTurns, extra]) => ({
    value: halfTurns * 2n ** BigInt(type.bits - 1) + extra,
    type,
  }))
const inRange = valueAndType.map(({ value, type }) => ({
  value: type.signed
    ? BigInt.asIntN(type.bits, value)
    : BigInt.asUintN(type.bits, value),
  type,
}))

const overflow = fc
  .tuple(fc.constantFrom('wrapping', 'checked', 'saturating'), valueAndType)
  .map(([name, { value, type }]) => call(name, value, type))
const nearUnsafe = fc
  .tuple(few, few)
  .map(([times, extra]) => times * 2n ** 52n + extra)
const float = fc
  .tuple(
    fc.integer({ min: -(2 ** 26), max: 2 ** 26 }),
    fc.constantFrom(1, 8, 10),
  )
  .map(([whole, parts]) => whole / parts)

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc
        .oneof(
          type.map((each) => call('range', each)),
          overflow,
        )
        .map((start) => ({ start })),
      large: [
        {
          // As a number, 2 ** 2048 is Infinity.
          scenario: {
            start: call('wrapping', -5n, { bits: 2048, signed: true }),
          },
          expected: -5n,
        },
      ],
    },
    {
      scenarios: inRange.map(({ value, type }) => ({
        start: call('toBits', value, type),
      })),
    },
    {
      scenarios: fc
        .tuple(inRange, fc.nat(100))
        .map(([{ value, type }, exponent]) => ({
          start: call('wrappingPower', value, exponent, type),
        })),
    },
    {
      scenarios: fc
        .oneof(
          nearUnsafe.map((value) => call('toNumber', value)),
          float.map((value) => call('floatWidth', value)),
        )
        .map((start) => ({ start })),
    },
  ],
  workloads: [
    {
      name: 'checksum',
      description: 'multiply, add and wrap to 64 bits, 100 times',
      prepare:
        ({ wrapping }) =>
        () => {
          let sum = 0n
          for (let i = 0n; i < 100n; i++) sum = wrapping(sum * 31n + i, U64)
          return sum
        },
    },
    {
      name: 'power',
      description: 'raise 12,345 to that power in 64 bits',
      growth: {
        sizes: [1000, 10_000, 100_000],
        unit: 'factors',
        expected: 0,
        example: (size) =>
          `wrappingPower(12_345n, ${size}, { bits: 64, signed: false })`,
      },
      prepare:
        ({ wrappingPower }, size) =>
        () =>
          wrappingPower(12_345n, size, U64),
    },
  ],
}
