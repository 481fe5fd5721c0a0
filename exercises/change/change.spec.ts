import fc from 'fast-check'
import { findFewestCoins } from './change'

fc.configureGlobal({ seed: 240, numRuns: 50 })

const NEGATIVE = "target can't be negative"
const IMPOSSIBLE = "can't make target with given coins"

describe('everyday coins', () => {
  it('pays with one coin when one fits', () => {
    expect(findFewestCoins([1, 2, 10], 10)).toEqual([10])
  })

  it('uses a coin more than once', () => {
    expect(findFewestCoins([7], 21)).toEqual([7, 7, 7])
  })

  it('lists the coins smallest first', () => {
    expect(findFewestCoins([1, 2, 5], 8)).toEqual([1, 2, 5])
  })

  it('puts a 2 before a 10', () => {
    expect(findFewestCoins([1, 2, 10, 50], 63)).toEqual([1, 2, 10, 50])
  })

  it('passes over coins that are too large', () => {
    expect(findFewestCoins([1, 2, 50, 1000], 3)).toEqual([1, 2])
  })

  it('pays 0 with no coins', () => {
    expect(findFewestCoins([3, 8], 0)).toEqual([])
  })
})

describe('odd coins', () => {
  it('does without the largest coin when that is shorter', () => {
    expect(findFewestCoins([1, 3, 4], 6)).toEqual([3, 3])
  })

  it('uses the largest coin fewer times than it would fit', () => {
    expect(findFewestCoins([1, 6, 9], 21)).toEqual([6, 6, 9])
  })

  it('does without the two largest coins', () => {
    expect(findFewestCoins([1, 7, 10, 11], 14)).toEqual([7, 7])
  })

  it('avoids a coin that leaves an amount it cannot pay', () => {
    expect(findFewestCoins([3, 7], 9)).toEqual([3, 3, 3])
  })

  it('mixes coins when there is no 1', () => {
    expect(findFewestCoins([5, 8], 31)).toEqual([5, 5, 5, 8, 8])
  })

  it('gives either of two answers that are equally short', () => {
    expect([
      [1, 5],
      [3, 3],
    ]).toContainEqual(findFewestCoins([1, 3, 5], 6))
  })

  it('pays the same target afresh when the coins are different', () => {
    expect(findFewestCoins([2, 6], 12)).toEqual([6, 6])
    expect(findFewestCoins([2, 4], 12)).toEqual([4, 4, 4])
  })
})

describe('no answer', () => {
  it('refuses a negative target', () => {
    expect(() => findFewestCoins([1, 4], -1)).toThrow(NEGATIVE)
    expect(() => findFewestCoins([3], -1000)).toThrow(NEGATIVE)
  })

  it('refuses a target below every coin', () => {
    expect(() => findFewestCoins([4, 9], 2)).toThrow(IMPOSSIBLE)
  })

  it('refuses a target that falls between what the coins can make', () => {
    expect(() => findFewestCoins([4, 9], 23)).toThrow(IMPOSSIBLE)
  })
})

describe('large targets, with too many ways to try them all', () => {
  it('pays in a few large coins', () => {
    expect(findFewestCoins([1, 5, 20, 300], 947)).toEqual([
      1, 1, 5, 20, 20, 300, 300, 300,
    ])
  })

  it('still does without the largest coin when that is shorter', () => {
    expect(findFewestCoins([1, 245, 300], 980)).toEqual([245, 245, 245, 245])
  })

  it('pays in a thousand coins if it must', () => {
    expect(findFewestCoins([1], 1000)).toEqual(new Array(1000).fill(1))
  })

  it('finds that even coins cannot pay an odd target', () => {
    expect(() => findFewestCoins([14, 22, 60], 777)).toThrow(IMPOSSIBLE)
  })
})

describe('any coins', () => {
  // Tries every number of each coin. Infinity means that there is no way.
  function fewest([coin, ...others]: number[], target: number): number {
    if (coin === undefined) return target === 0 ? 0 : Infinity
    let best = fewest(others, target)
    for (let count = 1; count * coin <= target; count++) {
      const total = count + fewest(others, target - count * coin)
      if (total < best) best = total
    }
    return best
  }

  const rising = (values: readonly number[]) =>
    [...values].sort((a, b) => a - b)
  const sumOf = (values: readonly number[]) => values.reduce((a, b) => a + b, 0)
  const coins = fc
    .uniqueArray(fc.integer({ min: 1, max: 14 }), {
      minLength: 1,
      maxLength: 4,
    })
    .map(rising)
  const target = fc.nat(30)

  it('pays exactly the target, in the given coins, smallest first', () => {
    fc.assert(
      fc.property(coins, target, (coins, target) => {
        fc.pre(fewest(coins, target) < Infinity)
        const paid = findFewestCoins([...coins], target)
        expect(sumOf(paid)).toBe(target)
        for (const coin of new Set(paid)) expect(coins).toContain(coin)
        expect(paid).toEqual(rising(paid))
      }),
    )
  })

  it('uses as few coins as can be, or says that there is no way', () => {
    fc.assert(
      fc.property(coins, target, (coins, target) => {
        const count = fewest(coins, target)
        if (count === Infinity) {
          expect(() => findFewestCoins([...coins], target)).toThrow(IMPOSSIBLE)
        } else {
          expect(findFewestCoins([...coins], target)).toHaveLength(count)
        }
      }),
    )
  })
})
