import { expectTypeOf } from 'expect-type'
import { Rational } from './rational-numbers'

const parts = (fraction: Rational) => [fraction.numerator, fraction.denominator]

describe('a new fraction is in lowest terms', () => {
  it('has the parts -3 and 4 when it is made from 6 and -8', () => {
    const fraction = new Rational(6, -8)
    expect([fraction.numerator, fraction.denominator]).toEqual([-3, 4])
  })

  it('has the parts 0 and 1 when it is made from 0 and 5', () => {
    const fraction = new Rational(0, 5)
    expect([fraction.numerator + 0, fraction.denominator]).toEqual([0, 1])
  })
})

describe('a zero numerator is never -0', () => {
  it('reduces zero over a negative to 0/1', () => {
    expect(parts(new Rational(0, -12).reduce())).toEqual([0, 1])
  })

  it('gives 0/1 when two negative fractions cancel', () => {
    expect(parts(new Rational(3, -7).sub(new Rational(-3, 7)))).toEqual([0, 1])
  })

  it('gives 0/1 for zero times or over a negative', () => {
    expect(parts(new Rational(0, 3).mul(new Rational(-5, 7)))).toEqual([0, 1])
    expect(parts(new Rational(0, 3).div(new Rational(-5, 7)))).toEqual([0, 1])
  })
})

describe('no method changes a fraction', () => {
  it.each(['add', 'sub', 'mul', 'div'] as const)(
    'leaves both fractions unchanged in %s',
    (method) => {
      const [first, second] = [new Rational(1, 3), new Rational(2, 7)]
      first[method](second)
      expect(parts(first)).toEqual([1, 3])
      expect(parts(second)).toEqual([2, 7])
    },
  )

  it('leaves the fraction unchanged in abs and exprational', () => {
    const fraction = new Rational(-2, 7)
    fraction.abs()
    fraction.exprational(3)
    expect(parts(fraction)).toEqual([-2, 7])
  })
})

describe('the parts are read-only', () => {
  it('does not let a caller assign to a part', () => {
    const assign = (half: Rational) => {
      // @ts-expect-error the numerator is read-only
      half.numerator = 3
      // @ts-expect-error the denominator is read-only
      half.denominator = 0
    }
    expect(assign).toBeDefined()
  })
})

describe('dividing by zero throws', () => {
  it('throws for a denominator, a divisor or a negative power of zero', () => {
    const zero = new Rational(0, 1)
    expect(() => new Rational(1, 0)).toThrow()
    expect(() => new Rational(1, 2).div(zero)).toThrow()
    expect(() => zero.exprational(-1)).toThrow()
  })
})

describe('large parts are never rounded', () => {
  it('is exact for fractions that are very close', () => {
    const gap = new Rational(999, 1000).sub(new Rational(998, 999))
    expect(parts(gap)).toEqual([1, 999_000])
  })

  it('is exact when a product on the way is beyond 2 ** 53', () => {
    const gap = new Rational(3_002_399_751_580_331, 2).sub(
      new Rational(2 ** 52, 3),
    )
    expect(parts(gap)).toEqual([1, 6])
  })

  it('throws for a part that a number cannot hold', () => {
    const three = new Rational(3, 1)
    expect(() => three.exprational(40).numerator).toThrow()
  })
})

describe('no parameter, part or result has the type any', () => {
  it('has parts that are numbers', () => {
    expectTypeOf(new Rational(1, 2).numerator).toBeNumber()
    expectTypeOf(new Rational(1, 2).denominator).toBeNumber()
  })

  it('does not return any', () => {
    expectTypeOf<ReturnType<Rational['reduce']>>().not.toBeAny()
    expectTypeOf<ReturnType<Rational['add']>>().not.toBeAny()
    expectTypeOf<ReturnType<Rational['sub']>>().not.toBeAny()
    expectTypeOf<ReturnType<Rational['mul']>>().not.toBeAny()
    expectTypeOf<ReturnType<Rational['div']>>().not.toBeAny()
    expectTypeOf<ReturnType<Rational['abs']>>().not.toBeAny()
    expectTypeOf<ReturnType<Rational['exprational']>>().not.toBeAny()
    expectTypeOf<ReturnType<Rational['expreal']>>().toBeNumber()
  })

  it('does not take any', () => {
    expectTypeOf<ConstructorParameters<typeof Rational>[0]>().not.toBeAny()
    expectTypeOf<ConstructorParameters<typeof Rational>[1]>().not.toBeAny()
    expectTypeOf<Parameters<Rational['add']>[0]>().not.toBeAny()
    expectTypeOf<Parameters<Rational['sub']>[0]>().not.toBeAny()
    expectTypeOf<Parameters<Rational['mul']>[0]>().not.toBeAny()
    expectTypeOf<Parameters<Rational['div']>[0]>().not.toBeAny()
    expectTypeOf<Parameters<Rational['exprational']>[0]>().not.toBeAny()
    expectTypeOf<Parameters<Rational['expreal']>[0]>().not.toBeAny()
  })
})
