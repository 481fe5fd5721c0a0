import { expectTypeOf } from 'expect-type'
import fc from 'fast-check'
import { nth } from './nth-prime'

fc.configureGlobal({ seed: 7919, numRuns: 30 })

describe('the start of the list', () => {
  it('begins with 2, because 1 is not a prime', () => {
    expect(nth(1)).toBe(2)
  })

  it('goes on with 3', () => {
    expect(nth(2)).toBe(3)
  })

  it('passes over 4', () => {
    expect(nth(3)).toBe(5)
  })

  it('passes over 6', () => {
    expect(nth(4)).toBe(7)
  })

  it('has nothing in place 0', () => {
    expect(() => nth(0)).toThrow(/^Prime is not possible$/)
    expect(() => nth(0)).toThrow(Error)
  })
})

describe('odd numbers that are not prime', () => {
  it('passes over 9, which is 3 times 3', () => {
    expect(nth(5)).toBe(11)
  })

  it('passes over 15, which is 3 times 5', () => {
    expect(nth(7)).toBe(17)
  })

  it('passes over 25, which 3 does not divide', () => {
    expect(nth(10)).toBe(29)
  })

  it('passes over 91, which is 7 times 13', () => {
    expect(nth(25)).toBe(97)
  })

  it('passes over 121, which nothing below 11 divides', () => {
    expect(nth(31)).toBe(127)
  })
})

describe('further along', () => {
  it('reaches place 100', () => {
    expect(nth(100)).toBe(541)
  })

  it('crosses a gap of 34', () => {
    expect(nth(217)).toBe(1327)
    expect(nth(218)).toBe(1361)
  })

  it('reaches place 2,000', () => {
    expect(nth(2000)).toBe(17_389)
  })
})

describe('one call after another', () => {
  it('gives the same answer twice', () => {
    expect(nth(12)).toBe(37)
    expect(nth(12)).toBe(37)
  })

  it('goes back to an earlier place', () => {
    expect(nth(50)).toBe(229)
    expect(nth(8)).toBe(19)
  })

  it('carries on after an error', () => {
    expect(() => nth(0)).toThrow('Prime is not possible')
    expect(nth(9)).toBe(23)
  })
})

describe('any place', () => {
  // Wilson's theorem gives the primes, by other means than a solution's:
  // p is prime exactly when it divides (p - 1)! + 1.
  const primes: number[] = []
  for (let p = 2n, factorial = 1n; primes.length < 200; factorial *= p++) {
    if ((factorial + 1n) % p === 0n) primes.push(Number(p))
  }
  const place = fc.integer({ min: 1, max: primes.length })

  it('gives the first forty in order', () => {
    const found = Array.from({ length: 40 }, (_, index) => nth(index + 1))
    expect(found).toEqual(primes.slice(0, 40))
  })

  it('finds the prime in that place', () => {
    fc.assert(
      fc.property(place, (n) => {
        expect(nth(n)).toBe(primes[n - 1])
      }),
    )
  })

  it('does not depend on the call before', () => {
    fc.assert(
      fc.property(place, place, (before, n) => {
        nth(before)
        expect(nth(n)).toBe(primes[n - 1])
      }),
    )
  })
})

describe('types', () => {
  it('neither takes nor returns any', () => {
    expectTypeOf(nth).parameter(0).not.toBeAny()
    expectTypeOf(nth(3)).not.toBeAny()
  })
})
