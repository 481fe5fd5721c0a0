import fc from 'fast-check'
import { List } from './sublist'

fc.configureGlobal({ seed: 1977, numRuns: 60 })

const listOf = (items: number[]) => new List(...items)
const compare = (a: number[], b: number[]) => listOf(a).compare(listOf(b))

describe('lists of one length', () => {
  it('are equal with the same items in the same order', () => {
    expect(compare([4, 7, 5], [4, 7, 5])).toBe('equal')
  })

  it('are unequal when one item differs', () => {
    expect(compare([4, 7, 5], [4, 7, 6])).toBe('unequal')
    expect(compare([4, 7, 5], [3, 7, 5])).toBe('unequal')
  })

  it('are unequal in another order', () => {
    expect(compare([4, 7, 5], [4, 5, 7])).toBe('unequal')
  })
})

describe('a shorter list and a longer', () => {
  it('finds a sublist at the start', () => {
    expect(compare([4, 7], [4, 7, 5, 9])).toBe('sublist')
  })

  it('finds a sublist in the middle', () => {
    expect(compare([7, 5], [4, 7, 5, 9])).toBe('sublist')
  })

  it('finds a sublist at the very end', () => {
    expect(compare([5, 9], [4, 7, 5, 9])).toBe('sublist')
    expect(compare([9], [4, 7, 5, 9])).toBe('sublist')
  })

  it('says superlist when the longer list asks', () => {
    expect(compare([4, 7, 5, 9], [4, 7])).toBe('superlist')
    expect(compare([4, 7, 5, 9], [7, 5, 9])).toBe('superlist')
  })

  it('allows no gap between the items', () => {
    expect(compare([4, 5], [4, 7, 5, 9])).toBe('unequal')
    expect(compare([4, 7, 5, 9], [7, 9])).toBe('unequal')
  })

  it('does not read backwards', () => {
    expect(compare([5, 7], [4, 7, 5, 9])).toBe('unequal')
  })

  it('does not let a match run off the end', () => {
    expect(compare([9, 4], [4, 7, 5, 9])).toBe('unequal')
  })
})

describe('the empty list', () => {
  it('is equal to another empty list', () => {
    expect(new List().compare(new List())).toBe('equal')
  })

  it('occurs in any other list', () => {
    expect(compare([], [8])).toBe('sublist')
    expect(compare([8], [])).toBe('superlist')
  })
})

describe('items that repeat', () => {
  it('needs each item as often as it stands', () => {
    expect(compare([6, 6], [6, 8, 6])).toBe('unequal')
  })

  it('tries again after a start that came to nothing', () => {
    expect(compare([6, 8], [6, 3, 6, 8])).toBe('sublist')
  })

  it('finds a match that begins where a failed one broke off', () => {
    expect(compare([6, 8], [6, 6, 8])).toBe('sublist')
  })

  it('finds a match that begins inside a failed one', () => {
    expect(compare([6, 8, 6, 3], [6, 8, 6, 8, 6, 3])).toBe('sublist')
    expect(
      compare([6, 6, 8, 6, 6, 6, 3], [6, 6, 8, 6, 6, 6, 8, 6, 6, 6, 3]),
    ).toBe('sublist')
  })

  it('keeps a match although a failed one comes later', () => {
    expect(compare([6, 8], [6, 8, 6, 3])).toBe('sublist')
  })
})

describe('whole numbers', () => {
  it('does not match part of a number', () => {
    expect(compare([4, 7], [14, 7, 5])).toBe('unequal')
    expect(compare([4, 7], [5, 4, 70])).toBe('unequal')
  })

  it('does not run numbers together', () => {
    expect(compare([4, 75], [47, 5])).toBe('unequal')
  })

  it('minds the sign', () => {
    expect(compare([4], [-4, 7])).toBe('unequal')
    expect(compare([-4, -7], [4, -4, -7])).toBe('sublist')
  })

  it('treats 0 like any other item', () => {
    expect(compare([0, 0], [4, 0, 0])).toBe('sublist')
    expect(compare([4, 0], [7, 7, 4])).toBe('unequal')
  })

  it('tells large numbers apart', () => {
    const most = Number.MAX_SAFE_INTEGER
    expect(compare([most, 4], [-most, most, most, 4])).toBe('sublist')
    expect(compare([most], [most - 1, 4])).toBe('unequal')
    expect(compare([4], [2 ** 32 + 4, 7])).toBe('unequal')
  })

  it('tells apart numbers that a hash may give the same remainder', () => {
    for (const modulus of [101, 67_108_859, 1_000_000_007, 2 ** 31 - 1]) {
      expect(compare([7, 4], [7, 4 + modulus, 5])).toBe('unequal')
      expect(compare([7, 4], [5, 7, 4 + modulus])).toBe('unequal')
    }
  })
})

describe('any lists', () => {
  // With so few different items, near misses are everywhere.
  const items = (maxLength: number) => fc.array(fc.nat(1), { maxLength })

  it('searches a thousand items', () => {
    const long = Array.from({ length: 1000 }, (_, index) => index)
    expect(compare(long.slice(900), long)).toBe('sublist')
    expect(compare([...long.slice(900, -1), 0], long)).toBe('unequal')
  })

  it('finds a list between any two others', () => {
    fc.assert(
      fc.property(items(5), items(6), items(5), (before, middle, after) => {
        fc.pre(before.length + after.length > 0)
        const whole = [...before, ...middle, ...after]
        expect(compare(middle, whole)).toBe('sublist')
        expect(compare(whole, middle)).toBe('superlist')
      }),
    )
  })

  it('agrees with a search through the digits as text', () => {
    // This is safe only because every item here has one digit.
    function byText(a: string, b: string): string {
      if (a === b) return 'equal'
      if (b.includes(a)) return 'sublist'
      return a.includes(b) ? 'superlist' : 'unequal'
    }
    fc.assert(
      fc.property(items(5), items(10), (a, b) => {
        expect(compare(a, b)).toBe(byText(a.join(''), b.join('')))
        expect(compare(b, a)).toBe(byText(b.join(''), a.join('')))
      }),
    )
  })
})
