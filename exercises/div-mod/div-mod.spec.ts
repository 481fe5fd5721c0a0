import { expectTypeOf } from 'expect-type'
import fc from 'fast-check'
import { dayAt, euclidean, floored, truncated } from './div-mod'

fc.configureGlobal({ seed: 7, numRuns: 50 })

const upTo = (max: number) => fc.integer({ min: -max, max })
const anyDividend = fc.oneof(
  { withCrossShrink: true },
  upTo(1_000_000),
  upTo(12),
)
const anyDivisor = fc
  .oneof({ withCrossShrink: true }, upTo(1_000_000), upTo(1000), upTo(6))
  .filter((divisor) => divisor !== 0)

/** Of the answers that obey the law, the one whose remainder has this sign. */
function answer(dividend: number, divisor: number, sign: number): number[] {
  const near = Math.round(dividend / divisor)
  const answers = [-1, 0, 1].map((step) => [
    near + step,
    dividend - (near + step) * divisor,
  ])
  return (
    answers.find(
      ([, rest]) => Math.abs(rest) < Math.abs(divisor) && rest * sign >= 0,
    ) ?? []
  )
}

describe('1. truncated', () => {
  it('splits a positive number', () => {
    expect(truncated(23, 5)).toEqual([4, 3])
  })

  it('leaves all of a small dividend over', () => {
    expect(truncated(3, 5)).toEqual([0, 3])
  })

  it('leaves nothing over when it comes out even', () => {
    expect(truncated(20, 5)).toEqual([4, 0])
  })

  it('rounds a negative quotient towards 0', () => {
    expect(truncated(-23, 5)).toEqual([-4, -3])
  })

  it('gives the remainder the sign of the dividend', () => {
    expect(truncated(23, -5)).toEqual([-4, 3])
    expect(truncated(-23, -5)).toEqual([4, -3])
  })

  it('gives a remainder of 0, and not -0', () => {
    expect(truncated(-20, 5)).toEqual([-4, 0])
    expect(truncated(-0, 5)).toEqual([0, 0])
  })

  it('gives a quotient of 0, and not -0', () => {
    expect(truncated(-3, 5)).toEqual([0, -3])
    expect(truncated(3, -5)).toEqual([0, 3])
    expect(truncated(0, -5)).toEqual([0, 0])
  })

  it('divides any two numbers', () => {
    fc.assert(
      fc.property(anyDividend, anyDivisor, (dividend, divisor) => {
        const right = answer(dividend, divisor, Math.sign(dividend))
        expect(truncated(dividend, divisor)).toEqual(right)
      }),
    )
  })
})

describe('2. floored', () => {
  it('splits a positive number', () => {
    expect(floored(23, 5)).toEqual([4, 3])
  })

  it('rounds a negative quotient down', () => {
    expect(floored(-23, 5)).toEqual([-5, 2])
    expect(floored(-1, 5)).toEqual([-1, 4])
  })

  it('gives the remainder the sign of the divisor', () => {
    expect(floored(23, -5)).toEqual([-5, -2])
    expect(floored(-23, -5)).toEqual([4, -3])
  })

  it('goes no further down when it comes out even', () => {
    expect(floored(-20, 5)).toEqual([-4, 0])
    expect(floored(20, -5)).toEqual([-4, 0])
  })

  it('never gives -0', () => {
    expect(floored(0, -5)).toEqual([0, 0])
    expect(floored(-20, -5)).toEqual([4, 0])
    expect(floored(-3, -5)).toEqual([0, -3])
    expect(floored(-0, 5)).toEqual([0, 0])
  })

  it('goes to a million', () => {
    expect(floored(-1_000_000, 7)).toEqual([-142_858, 6])
    expect(floored(-1, 1_000_000)).toEqual([-1, 999_999])
  })

  it('divides any two numbers', () => {
    fc.assert(
      fc.property(anyDividend, anyDivisor, (dividend, divisor) => {
        const right = answer(dividend, divisor, Math.sign(divisor))
        expect(floored(dividend, divisor)).toEqual(right)
      }),
    )
  })
})

describe('3. euclidean', () => {
  it('rounds down for a positive divisor', () => {
    expect(euclidean(23, 5)).toEqual([4, 3])
    expect(euclidean(-23, 5)).toEqual([-5, 2])
  })

  it('keeps the remainder positive for a negative divisor', () => {
    expect(euclidean(23, -5)).toEqual([-4, 3])
  })

  it('keeps the remainder positive when both are negative', () => {
    expect(euclidean(-23, -5)).toEqual([5, 2])
    expect(euclidean(-1, -5)).toEqual([1, 4])
  })

  it('leaves nothing over when it comes out even', () => {
    expect(euclidean(-20, 5)).toEqual([-4, 0])
    expect(euclidean(-20, -5)).toEqual([4, 0])
    expect(euclidean(9, -1)).toEqual([-9, 0])
  })

  it('never gives -0', () => {
    expect(euclidean(3, -5)).toEqual([0, 3])
    expect(euclidean(0, -5)).toEqual([0, 0])
    expect(euclidean(-0, 5)).toEqual([0, 0])
  })

  it('divides any two numbers', () => {
    fc.assert(
      fc.property(anyDividend, anyDivisor, (dividend, divisor) => {
        const right = answer(dividend, divisor, 1)
        expect(euclidean(dividend, divisor)).toEqual(right)
      }),
    )
  })
})

describe('4. a divisor of zero', () => {
  it('throws a RangeError', () => {
    expect(() => truncated(23, 0)).toThrow(RangeError)
    expect(() => floored(23, 0)).toThrow(RangeError)
    expect(() => euclidean(23, 0)).toThrow(RangeError)
  })

  it('says what is wrong', () => {
    expect(() => truncated(-23, 0)).toThrow('Cannot divide by zero')
    expect(() => floored(-23, 0)).toThrow('Cannot divide by zero')
    expect(() => euclidean(-23, 0)).toThrow('Cannot divide by zero')
  })

  it('throws even when the dividend is zero too', () => {
    expect(() => truncated(0, 0)).toThrow(RangeError)
    expect(() => floored(0, 0)).toThrow(RangeError)
    expect(() => euclidean(0, 0)).toThrow(RangeError)
  })

  it('takes -0 as zero', () => {
    expect(() => truncated(23, -0)).toThrow(RangeError)
    expect(() => floored(23, -0)).toThrow(RangeError)
    expect(() => euclidean(23, -0)).toThrow(RangeError)
  })
})

describe('5. dayAt', () => {
  it('names each day of this week', () => {
    expect(dayAt(0)).toEqual([0, 'Monday'])
    expect(dayAt(1)).toEqual([0, 'Tuesday'])
    expect(dayAt(2)).toEqual([0, 'Wednesday'])
    expect(dayAt(3)).toEqual([0, 'Thursday'])
    expect(dayAt(4)).toEqual([0, 'Friday'])
    expect(dayAt(5)).toEqual([0, 'Saturday'])
    expect(dayAt(6)).toEqual([0, 'Sunday'])
  })

  it('starts a new week on Monday', () => {
    expect(dayAt(7)).toEqual([1, 'Monday'])
    expect(dayAt(365)).toEqual([52, 'Tuesday'])
  })

  it('puts yesterday in last week', () => {
    expect(dayAt(-1)).toEqual([-1, 'Sunday'])
  })

  it('keeps last Monday in last week', () => {
    expect(dayAt(-7)).toEqual([-1, 'Monday'])
    expect(dayAt(-8)).toEqual([-2, 'Sunday'])
  })

  it('has no week -0', () => {
    expect(dayAt(-0)).toEqual([0, 'Monday'])
  })

  it('goes a million days either way', () => {
    expect(dayAt(1_000_000)).toEqual([142_857, 'Tuesday'])
    expect(dayAt(-1_000_000)).toEqual([-142_858, 'Sunday'])
  })

  it('comes to the same day after any number of weeks', () => {
    fc.assert(
      fc.property(upTo(1000), fc.nat(6), (weeks, days) => {
        const [, name] = dayAt(days)
        expect(dayAt(weeks * 7 + days)).toEqual([weeks, name])
      }),
    )
  })
})

describe('types', () => {
  it('returns a tuple of two from each function', () => {
    expectTypeOf(truncated(1, 1)).toExtend<readonly [number, number]>()
    expectTypeOf(floored(1, 1)).toExtend<readonly [number, number]>()
    expectTypeOf(euclidean(1, 1)).toExtend<readonly [number, number]>()
    expectTypeOf(dayAt(1)).toExtend<readonly [number, string]>()
  })

  it('has no any inside a tuple', () => {
    expectTypeOf<ReturnType<typeof truncated>[number]>().not.toBeAny()
    expectTypeOf<ReturnType<typeof floored>[number]>().not.toBeAny()
    expectTypeOf<ReturnType<typeof euclidean>[number]>().not.toBeAny()
    expectTypeOf<ReturnType<typeof dayAt>[number]>().not.toBeAny()
  })
})
