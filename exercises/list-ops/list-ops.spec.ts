import fc from 'fast-check'
import { List } from './list-ops'

fc.configureGlobal({ seed: 310, numRuns: 50 })

// How closely a list tracks the type of its items is your choice, so the tests
// of behaviour see every design through this one interface.
interface Listed<T> {
  forEach(visit: (item: T) => void): void
  length(): number
  append(other: Listed<T>): Listed<T>
  concatenate(lists: Listed<Listed<T>>): Listed<T>
  filter(keep: (item: T) => boolean): Listed<T>
  map<U>(change: (item: T) => U): Listed<U>
  foldl<Sum>(step: (soFar: Sum, item: T) => Sum, start: Sum): Sum
  foldr<Sum>(step: (soFar: Sum, item: T) => Sum, start: Sum): Sum
  reverse(): Listed<T>
}

function list<T = number>(...items: T[]): Listed<T> {
  return List.create(...(items as never[])) as unknown as Listed<T>
}

function itemsOf<T>(listed: Listed<T>): T[] {
  const items: T[] = []
  listed.forEach((item) => {
    if (items.push(item) > 5000) throw new Error('This list does not end')
  })
  return items
}

const isEven = (n: number): boolean => n % 2 === 0
const spell = (text: string, item: unknown): string => `${text}${item}`

describe('create, forEach and length', () => {
  it('visits the items from first to last', () => {
    expect(itemsOf(list(8, 3, 5))).toEqual([8, 3, 5])
  })

  it('visits nothing in an empty list', () => {
    expect(itemsOf(list())).toEqual([])
  })

  it('counts the items, repeats included', () => {
    expect(list().length()).toBe(0)
    expect(list(9).length()).toBe(1)
    expect(list(7, 7, 7).length()).toBe(3)
  })

  it('holds 0, the empty string and false like other items', () => {
    for (const item of [0, '', false]) {
      expect(itemsOf(list(item, item))).toEqual([item, item])
      expect(list(item, item).length()).toBe(2)
    }
  })

  it('takes an array or a list as one item', () => {
    expect(itemsOf(list([8, 3]))).toEqual([[8, 3]])
    expect(list(list(8, 3)).length()).toBe(1)
  })
})

describe('append and concatenate', () => {
  it('puts the other list at the end', () => {
    expect(itemsOf(list(8, 3).append(list(3, 5)))).toEqual([8, 3, 3, 5])
  })

  it('appends with an empty list on either side', () => {
    expect(itemsOf(list(8).append(list()))).toEqual([8])
    expect(itemsOf(list().append(list(8)))).toEqual([8])
    expect(itemsOf(list().append(list()))).toEqual([])
  })

  it('concatenates several lists after its own items', () => {
    const lists = list(list(3, 5), list(), list(0))
    expect(itemsOf(list(8).concatenate(lists))).toEqual([8, 3, 5, 0])
  })

  it('concatenates no lists, and onto an empty list', () => {
    expect(itemsOf(list(8).concatenate(list()))).toEqual([8])
    expect(itemsOf(list().concatenate(list(list(8))))).toEqual([8])
  })

  it('appends items that are arrays without opening them', () => {
    expect(itemsOf(list([1]).append(list([2, 3])))).toEqual([[1], [2, 3]])
  })

  it('gives a list equal to the other one when one list is empty', () => {
    const [front, back] = [list(8, 3), list(5, 6)]
    expect(front.append(list())).toEqual(front)
    expect(list().append(back)).toEqual(back)
    expect(list().append(list())).toEqual(list())
  })
})

describe('filter and map', () => {
  it('keeps the items that pass, in order', () => {
    expect(itemsOf(list(1, 8, 3, 5, 0, 6).filter(isEven))).toEqual([8, 0, 6])
  })

  it('may keep nothing', () => {
    expect(itemsOf(list(1, 3).filter(isEven))).toEqual([])
    expect(itemsOf(list().filter(isEven))).toEqual([])
  })

  it('changes every item, in order', () => {
    expect(itemsOf(list(8, 3, 5).map((n) => n - 3))).toEqual([5, 0, 2])
    expect(itemsOf(list().map((n) => n - 3))).toEqual([])
  })

  it('maps to another type, and does not open the results', () => {
    expect(itemsOf(list(8, 3).map((n) => [n, n]))).toEqual([
      [8, 8],
      [3, 3],
    ])
  })
})

describe('folds', () => {
  it('gives the start for an empty list', () => {
    expect(list().foldl(spell, '>')).toBe('>')
    expect(list().foldr(spell, '>')).toBe('>')
  })

  it('folds from the first item with foldl', () => {
    expect(list('a', 'b', 'c').foldl(spell, '>')).toBe('>abc')
  })

  it('folds from the last item with foldr', () => {
    expect(list('a', 'b', 'c').foldr(spell, '>')).toBe('>cba')
  })

  it('uses a start of 0 like any other', () => {
    expect(list(8, 3).foldl((soFar, n) => soFar - n, 0)).toBe(-11)
    expect(list(8, 3).foldr((soFar, n) => soFar - n, 0)).toBe(-11)
  })
})

describe('reverse', () => {
  it('gives the items from last to first', () => {
    expect(itemsOf(list(8, 3, 5).reverse())).toEqual([5, 3, 8])
    expect(itemsOf(list(8, 3, 5, 0).reverse())).toEqual([0, 5, 3, 8])
    expect(itemsOf(list().reverse())).toEqual([])
  })

  it('does not reverse inside an item', () => {
    expect(itemsOf(list([1, 2], [3]).reverse())).toEqual([[3], [1, 2]])
  })
})

describe('any lists', () => {
  const numbers = fc.array(fc.integer({ min: -3, max: 9 }), { maxLength: 5 })

  it('works with 100 items', () => {
    const items = Array.from({ length: 100 }, (_, index) => index)
    const evens = () =>
      list(...items)
        .map((n) => n + 1)
        .filter(isEven)
        .reverse()
    expect(evens().length()).toBe(50)
    expect(evens().foldr((sum, n) => sum + n, 0)).toBe(2550)
  })

  it('joins as arrays do', () => {
    const several = fc.array(numbers, { maxLength: 4 })
    fc.assert(
      fc.property(numbers, several, (first, others) => {
        const lists = list(...others.map((items) => list(...items)))
        expect(itemsOf(list(...first).concatenate(lists))).toEqual(
          first.concat(...others),
        )
      }),
    )
  })

  const CALLS = ['append', 'filter', 'map', 'reverse'] as const

  /** Makes the same calls on a new list and on an array. */
  function after(start: number[], calls: (typeof CALLS)[number][]) {
    let actual = list(...start)
    let array = start
    for (const call of calls) {
      if (call === 'append') {
        actual = actual.append(list(1, 2))
        array = [...array, 1, 2]
      } else if (call === 'filter') {
        actual = actual.filter(isEven)
        array = array.filter(isEven)
      } else if (call === 'map') {
        actual = actual.map((n) => n + 1)
        array = array.map((n) => n + 1)
      } else {
        actual = actual.reverse()
        array = array.toReversed()
      }
    }
    return { actual, array }
  }

  it('agrees with an array after any chain of calls', () => {
    const chain = fc.array(fc.constantFrom(...CALLS), { maxLength: 5 })
    fc.assert(
      fc.property(numbers, chain, (start, calls) => {
        const { array } = after(start, calls)
        // A method may change its list, so each check gets a new one.
        const result = () => after(start, calls).actual
        expect(itemsOf(result())).toEqual(array)
        expect(result().length()).toBe(array.length)
        expect(result().foldl(spell, '>')).toBe(array.reduce(spell, '>'))
        expect(result().foldr(spell, '>')).toBe(array.reduceRight(spell, '>'))
      }),
    )
  })
})
