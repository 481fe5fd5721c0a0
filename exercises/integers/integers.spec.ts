import { expectTypeOf } from 'expect-type'
import fc from 'fast-check'
import {
  checked,
  floatWidth,
  range,
  saturating,
  toBits,
  toNumber,
  wrapping,
  wrappingPower,
} from './integers'

fc.configureGlobal({ seed: 255, numRuns: 50 })

const U4 = { bits: 4, signed: false }
const I4 = { bits: 4, signed: true }
const U8 = { bits: 8, signed: false }
const I8 = { bits: 8, signed: true }
const I16 = { bits: 16, signed: true }
const U32 = { bits: 32, signed: false }
const I32 = { bits: 32, signed: true }
const U64 = { bits: 64, signed: false }
const I64 = { bits: 64, signed: true }
const U128 = { bits: 128, signed: false }
const I128 = { bits: 128, signed: true }

const width = fc.integer({ min: 4, max: 128 })
const huge = fc.bigInt({ min: -(2n ** 140n), max: 2n ** 140n })

const lowBits = (value: bigint, bits: number, signed: boolean): bigint =>
  signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value)

describe('1. range', () => {
  it('starts an unsigned type at 0', () => {
    expect(range(U4)).toEqual([0n, 15n])
    expect(range(U8)).toEqual([0n, 255n])
  })

  it('goes one further below 0 than above in a signed type', () => {
    expect(range(I4)).toEqual([-8n, 7n])
    expect(range(I16)).toEqual([-32_768n, 32_767n])
  })

  it('takes a width that is not a power of two', () => {
    expect(range({ bits: 11, signed: true })).toEqual([-1024n, 1023n])
  })

  it('is not stopped at 32 bits', () => {
    expect(range(U32)).toEqual([0n, 4_294_967_295n])
    expect(range(I32)).toEqual([-2_147_483_648n, 2_147_483_647n])
  })

  it('is exact where a number would round', () => {
    expect(range(U64)).toEqual([0n, 18_446_744_073_709_551_615n])
    expect(range(I128)).toEqual([-(2n ** 127n), 2n ** 127n - 1n])
  })
})

describe('2. overflow', () => {
  it('checked passes a value in range, 0 and both ends too', () => {
    expect(checked(0n, U8)).toBe(0n)
    expect(checked(255n, U8)).toBe(255n)
    expect(checked(-128n, I8)).toBe(-128n)
  })

  it('checked has no answer just past either end', () => {
    expect(checked(1n - 2n, U8)).toBeUndefined()
    expect(checked(255n + 1n, U8)).toBeUndefined()
    expect(checked(127n + 1n, I8)).toBeUndefined()
    expect(checked(-128n - 1n, I8)).toBeUndefined()
  })

  it('saturating leaves a value in range alone', () => {
    expect(saturating(-77n, I8)).toBe(-77n)
    expect(saturating(0n, I8)).toBe(0n)
  })

  it('saturating stops at the nearer end', () => {
    expect(saturating(1n - 2n, U8)).toBe(0n)
    expect(saturating(100n + 100n, I8)).toBe(127n)
    expect(saturating(-300n * 300n, I16)).toBe(-32_768n)
  })

  it('wrapping leaves a value in range alone', () => {
    expect(wrapping(200n, U8)).toBe(200n)
    expect(wrapping(-100n, I8)).toBe(-100n)
  })

  it('wrapping goes on from 0 after the largest unsigned value', () => {
    expect(wrapping(255n + 1n, U8)).toBe(0n)
    expect(wrapping(9n + 9n, U4)).toBe(2n)
  })

  it('wrapping goes from 0 back to the largest unsigned value', () => {
    expect(wrapping(1n - 2n, U8)).toBe(255n)
    expect(wrapping(1n - 2n, U32)).toBe(4_294_967_295n)
  })

  it('wrapping joins the two ends of a signed type', () => {
    expect(wrapping(127n + 1n, I8)).toBe(-128n)
    expect(wrapping(-128n - 1n, I8)).toBe(127n)
  })

  it('wrapping goes round more than once', () => {
    expect(wrapping(1000n, U8)).toBe(232n)
    expect(wrapping(-1000n, I8)).toBe(24n)
    expect(wrapping(-512n, U8)).toBe(0n)
  })

  it('takes a value with hundreds of digits', () => {
    expect(checked(10n ** 400n, U128)).toBeUndefined()
    expect(saturating(-(10n ** 400n), I64)).toBe(-(2n ** 63n))
    expect(wrapping(10n ** 400n + 7n, U128)).toBe(7n)
  })

  it('is right around the ends of any type', () => {
    const step = fc.bigInt({ min: -2n, max: 2n })
    fc.assert(
      fc.property(
        width,
        fc.boolean(),
        step,
        step,
        (bits, signed, halfTurns, extra) => {
          const half = 2n ** BigInt(bits - 1)
          const [min, max] = signed ? [-half, half - 1n] : [0n, 2n * half - 1n]
          const value = halfTurns * half + extra
          const nearest = value < min ? min : value > max ? max : value
          const type = { bits, signed }
          expect(range(type)).toEqual([min, max])
          expect(checked(value, type)).toBe(
            nearest === value ? value : undefined,
          )
          expect(saturating(value, type)).toBe(nearest)
          expect(wrapping(value, type)).toBe(lowBits(value, bits, signed))
        },
      ),
    )
  })
})

describe('3. toBits', () => {
  it('writes the top bit first', () => {
    expect(toBits(13n, U4)).toBe('1101')
  })

  it('writes every bit of the type', () => {
    expect(toBits(6n, I8)).toBe('00000110')
    expect(toBits(0n, I4)).toBe('0000')
  })

  it('writes -1 as all ones', () => {
    expect(toBits(-1n, I8)).toBe('11111111')
    expect(toBits(-1n, I128)).toBe('1'.repeat(128))
  })

  it('counts the top bit as negative in a signed type', () => {
    expect(toBits(-8n, I4)).toBe('1000')
    expect(toBits(-3n, I4)).toBe('1101')
  })

  it('writes bits that add up to the value, in any type', () => {
    const inRange = fc
      .tuple(width, fc.boolean(), huge)
      .map(([bits, signed, value]) => ({
        value: lowBits(value, bits, signed),
        bits,
        signed,
      }))
    fc.assert(
      fc.property(inRange, (input) => {
        const { value, bits, signed } = input
        const text = toBits(value, { bits, signed })
        expect(text).toMatch(new RegExp(`^[01]{${bits}}$`))
        expect(lowBits(BigInt(`0b${text}`), bits, signed)).toBe(value)
      }),
    )
  })
})

describe('4. wrappingPower', () => {
  it('gives a power that fits as it is', () => {
    expect(wrappingPower(5n, 3, U8)).toBe(125n)
    expect(wrappingPower(-2n, 7, I8)).toBe(-128n)
  })

  it('gives 1 for the power of 0', () => {
    expect(wrappingPower(9n, 0, U8)).toBe(1n)
    expect(wrappingPower(0n, 0, I8)).toBe(1n)
  })

  it('wraps a power that does not fit', () => {
    expect(wrappingPower(7n, 3, U8)).toBe(87n)
    expect(wrappingPower(3n, 5, I8)).toBe(-13n)
    expect(wrappingPower(2n, 8, U8)).toBe(0n)
  })

  it('keeps the lowest bits of a very large power', () => {
    expect(wrappingPower(3n, 1000, U64)).toBe(3n ** 1000n % 2n ** 64n)
  })

  it('agrees with the exact power, in any type', () => {
    const base = fc.bigInt({ min: 0n, max: 7n })
    fc.assert(
      fc.property(
        base,
        fc.nat(200),
        width,
        fc.boolean(),
        (base, exponent, bits, signed) => {
          expect(wrappingPower(base, exponent, { bits, signed })).toBe(
            lowBits(base ** BigInt(exponent), bits, signed),
          )
        },
      ),
    )
  })
})

describe('5. floats', () => {
  it('toNumber converts a safe integer', () => {
    expect(toNumber(-42n)).toBe(-42)
    expect(toNumber(0n)).toBe(0)
    expect(toNumber(2n ** 53n - 1n)).toBe(Number.MAX_SAFE_INTEGER)
    expect(toNumber(1n - 2n ** 53n)).toBe(Number.MIN_SAFE_INTEGER)
  })

  it('toNumber refuses an unsafe one, on either side of 0', () => {
    expect(toNumber(2n ** 53n)).toBeUndefined()
    expect(toNumber(-(2n ** 53n))).toBeUndefined()
    expect(toNumber(10n ** 400n)).toBeUndefined()
  })

  it('floatWidth is 32 for a value with few bits of digits', () => {
    expect(floatWidth(0)).toBe(32)
    expect(floatWidth(-2.75)).toBe(32)
    expect(floatWidth(2 ** 100)).toBe(32)
  })

  it('floatWidth is 64 for a fraction with no end in base 2', () => {
    expect(floatWidth(0.1)).toBe(64)
    expect(floatWidth(1 / 3)).toBe(64)
  })

  it('floatWidth is 64 from the 25th bit of digits', () => {
    expect(floatWidth(2 ** 24 - 1)).toBe(32)
    expect(floatWidth(2 ** 24 + 1)).toBe(64)
    expect(floatWidth(2 ** 24 + 2)).toBe(32)
  })

  it('floatWidth is 64 for a value too large or too small', () => {
    expect(floatWidth(2 ** 200)).toBe(64)
    expect(floatWidth(2 ** -200)).toBe(64)
  })
})

describe('types', () => {
  it('returns a bigint wherever 128 bits may be needed', () => {
    expectTypeOf(range(U8)).toExtend<readonly [bigint, bigint]>()
    expectTypeOf(saturating(1n, U8)).toEqualTypeOf<bigint>()
    expectTypeOf(wrapping(1n, U8)).toEqualTypeOf<bigint>()
    expectTypeOf(wrappingPower(1n, 1, U8)).toEqualTypeOf<bigint>()
  })

  it('says in the type where there may be no answer', () => {
    expectTypeOf(checked(1n, U8)).toEqualTypeOf<bigint | undefined>()
    expectTypeOf(toNumber(1n)).toEqualTypeOf<number | undefined>()
  })

  it('does not return any from toBits or floatWidth', () => {
    expectTypeOf(toBits(1n, U8)).toBeString()
    expectTypeOf(floatWidth(1)).toBeNumber()
  })
})
