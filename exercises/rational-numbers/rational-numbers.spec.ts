import fc from 'fast-check'
import { Rational } from './rational-numbers'

fc.configureGlobal({ seed: 355, numRuns: 50 })

const ratio = (numerator: number, denominator: number) =>
  new Rational(numerator, denominator)

/** A numerator of -0 counts as 0. */
const parts = ({ numerator, denominator }: Rational) => [
  numerator === 0 ? 0 : numerator,
  denominator,
]

describe('a new fraction', () => {
  it('has a numerator and a denominator', () => {
    const fraction = new Rational(3, 8)
    expect(fraction.numerator).toBe(3)
    expect(fraction.denominator).toBe(8)
  })

  it('can be negative', () => {
    expect(parts(new Rational(-5, 7))).toEqual([-5, 7])
  })
})

describe('reduce', () => {
  it('leaves lowest terms as they are', () => {
    expect(parts(ratio(4, 9).reduce())).toEqual([4, 9])
  })

  it('takes out every shared factor', () => {
    expect(parts(ratio(6, 8).reduce())).toEqual([3, 4])
    expect(parts(ratio(120, 72).reduce())).toEqual([5, 3])
    expect(parts(ratio(662, 993).reduce())).toEqual([2, 3])
  })

  it('puts a whole number over 1', () => {
    expect(parts(ratio(35, 5).reduce())).toEqual([7, 1])
    expect(parts(ratio(997, 997).reduce())).toEqual([1, 1])
  })

  it('keeps a minus sign on top', () => {
    expect(parts(ratio(-10, 15).reduce())).toEqual([-2, 3])
  })

  it('moves a minus sign to the top', () => {
    expect(parts(ratio(10, -15).reduce())).toEqual([-2, 3])
    expect(parts(ratio(1, -6).reduce())).toEqual([-1, 6])
  })

  it('cancels two minus signs', () => {
    expect(parts(ratio(-10, -15).reduce())).toEqual([2, 3])
  })

  it('writes zero as 0/1', () => {
    expect(parts(ratio(0, 12).reduce())).toEqual([0, 1])
    expect(parts(ratio(0, -12).reduce())).toEqual([0, 1])
  })
})

describe('add and sub', () => {
  it('adds over a common denominator', () => {
    expect(parts(ratio(1, 3).add(ratio(2, 5)))).toEqual([11, 15])
  })

  it('reduces a sum', () => {
    expect(parts(ratio(1, 6).add(ratio(1, 12)))).toEqual([1, 4])
    expect(parts(ratio(3, 8).add(ratio(5, 8)))).toEqual([1, 1])
  })

  it('adds a negative fraction', () => {
    expect(parts(ratio(1, 5).add(ratio(3, -4)))).toEqual([-11, 20])
  })

  it('subtracts the other fraction from this one', () => {
    expect(parts(ratio(3, 4).sub(ratio(1, 12)))).toEqual([2, 3])
    expect(parts(ratio(1, 12).sub(ratio(3, 4)))).toEqual([-2, 3])
  })

  it('comes to 0/1 when the two cancel', () => {
    expect(parts(ratio(-3, 7).add(ratio(6, 14)))).toEqual([0, 1])
    expect(parts(ratio(3, -7).sub(ratio(-3, 7)))).toEqual([0, 1])
  })

  it('is exact for fractions that are close', () => {
    expect(parts(ratio(49, 50).sub(ratio(48, 49)))).toEqual([1, 2450])
  })
})

describe('mul and div', () => {
  it('multiplies and reduces', () => {
    expect(parts(ratio(4, 9).mul(ratio(3, 10)))).toEqual([2, 15])
  })

  it('multiplies signs', () => {
    expect(parts(ratio(-2, 5).mul(ratio(3, 7)))).toEqual([-6, 35])
    expect(parts(ratio(-2, 5).mul(ratio(3, -7)))).toEqual([6, 35])
  })

  it('divides this fraction by the other', () => {
    expect(parts(ratio(3, 4).div(ratio(9, 10)))).toEqual([5, 6])
  })

  it('keeps the sign on top when dividing by a negative', () => {
    expect(parts(ratio(3, 4).div(ratio(-5, 7)))).toEqual([-21, 20])
  })

  it('gives 0/1 for zero and a negative', () => {
    expect(parts(ratio(0, 3).mul(ratio(-5, 7)))).toEqual([0, 1])
    expect(parts(ratio(0, 3).div(ratio(-5, 7)))).toEqual([0, 1])
  })
})

describe('abs', () => {
  it('leaves a positive fraction and zero alone', () => {
    expect(parts(ratio(5, 9).abs())).toEqual([5, 9])
    expect(parts(ratio(0, 1).abs())).toEqual([0, 1])
  })

  it('drops a minus sign from either part', () => {
    expect(parts(ratio(-5, 9).abs())).toEqual([5, 9])
    expect(parts(ratio(5, -9).abs())).toEqual([5, 9])
    expect(parts(ratio(-5, -9).abs())).toEqual([5, 9])
  })

  it('reduces its result too', () => {
    expect(parts(ratio(-15, 27).abs())).toEqual([5, 9])
  })
})

describe('exprational', () => {
  it('raises both parts', () => {
    expect(parts(ratio(2, 3).exprational(4))).toEqual([16, 81])
    expect(parts(ratio(0, 3).exprational(2))).toEqual([0, 1])
  })

  it('keeps a minus sign only for an odd power', () => {
    expect(parts(ratio(-2, 3).exprational(2))).toEqual([4, 9])
    expect(parts(ratio(2, -3).exprational(3))).toEqual([-8, 27])
  })

  it('gives 1/1 for the power of 0', () => {
    expect(parts(ratio(-7, 4).exprational(0))).toEqual([1, 1])
    expect(parts(ratio(2, 9).exprational(0))).toEqual([1, 1])
  })

  it('turns the fraction over for a negative power', () => {
    expect(parts(ratio(2, 7).exprational(-2))).toEqual([49, 4])
  })

  it('keeps the sign on top when it turns over', () => {
    expect(parts(ratio(-2, 7).exprational(-3))).toEqual([-343, 8])
  })

  it('reduces its result too', () => {
    expect(parts(ratio(4, 6).exprational(2))).toEqual([4, 9])
    expect(parts(ratio(4, 6).exprational(-1))).toEqual([3, 2])
  })
})

describe('expreal', () => {
  it('takes a root and a power of the base', () => {
    expect(ratio(1, 2).expreal(49)).toBeCloseTo(7, 10)
    expect(ratio(2, 3).expreal(125)).toBeCloseTo(25, 10)
  })

  it('gives 1 for a fraction of zero', () => {
    expect(ratio(0, 5).expreal(17)).toBeCloseTo(1, 10)
  })

  it('divides for a negative fraction', () => {
    expect(ratio(-3, 4).expreal(16)).toBeCloseTo(0.125, 10)
    expect(ratio(3, -4).expreal(16)).toBeCloseTo(0.125, 10)
  })

  it('does not need whole numbers', () => {
    expect(ratio(1, 2).expreal(2)).toBeCloseTo(Math.SQRT2, 10)
    expect(ratio(3, 2).expreal(0.25)).toBeCloseTo(0.125, 10)
  })
})

describe('several fractions', () => {
  it('chains calls', () => {
    const share = ratio(1, 4).sub(ratio(5, 6)).abs().div(ratio(7, 2))
    expect(parts(share.exprational(2))).toEqual([1, 36])
  })

  it('keeps two fractions apart', () => {
    const sugar = ratio(2, 3)
    const butter = ratio(1, 8).mul(ratio(3, 1))
    expect(parts(sugar)).toEqual([2, 3])
    expect(parts(butter)).toEqual([3, 8])
  })
})

describe('any fractions', () => {
  /** Counts up to the first denominator that can hold the value. */
  function lowest(top: number, bottom: number): number[] {
    let denominator = 1
    while ((top * denominator) % bottom !== 0) denominator++
    return [top === 0 ? 0 : (top * denominator) / bottom, denominator]
  }

  const upTo = (max: number) => fc.integer({ min: -max, max })
  const nonZero = (max: number) => upTo(max).filter((part) => part !== 0)

  it('reduces, with or without the sign', () => {
    fc.assert(
      fc.property(upTo(30), nonZero(30), nonZero(30), (a, b, factor) => {
        const [top, bottom] = [a === 0 ? 0 : a * factor, b * factor]
        const size = lowest(Math.abs(a), Math.abs(b))
        expect(parts(ratio(top, bottom).reduce())).toEqual(lowest(a, b))
        expect(parts(ratio(top, bottom).abs())).toEqual(size)
      }),
    )
  })

  it('adds, subtracts, multiplies and divides a/b and c/d', () => {
    const part = nonZero(24)
    fc.assert(
      fc.property(upTo(24), part, part, part, (a, b, c, d) => {
        expect({
          add: parts(ratio(a, b).add(ratio(c, d))),
          sub: parts(ratio(a, b).sub(ratio(c, d))),
          mul: parts(ratio(a, b).mul(ratio(c, d))),
          div: parts(ratio(a, b).div(ratio(c, d))),
        }).toEqual({
          add: lowest(a * d + c * b, b * d),
          sub: lowest(a * d - c * b, b * d),
          mul: lowest(a * c, b * d),
          div: lowest(a * d, b * c),
        })
      }),
    )
  })

  it('raises a/b to a power', () => {
    fc.assert(
      fc.property(nonZero(7), nonZero(7), upTo(4), (a, b, n) => {
        const right = n < 0 ? lowest(b ** -n, a ** -n) : lowest(a ** n, b ** n)
        expect(parts(ratio(a, b).exprational(n))).toEqual(right)
      }),
    )
  })
})
