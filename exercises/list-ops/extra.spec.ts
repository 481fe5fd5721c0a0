import { expectTypeOf } from 'expect-type'
import { List } from './list-ops'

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

describe('no method changes a list', () => {
  it('leaves the arguments of append and concatenate unchanged', () => {
    const [second, third] = [list(2), list(3)]
    const lists = list(second, third)
    list(1).append(second)
    list(1).concatenate(lists)
    list().concatenate(lists)
    expect(itemsOf(lists).map(itemsOf)).toEqual([[2], [3]])
  })

  it('leaves a list unchanged after filter, map, the folds and length', () => {
    const original = list(8, 3, 5)
    original.filter(isEven)
    expect(itemsOf(original)).toEqual([8, 3, 5])
    original.map((n) => n + 1)
    expect(itemsOf(original)).toEqual([8, 3, 5])
    original.foldr(spell, '')
    expect(itemsOf(original)).toEqual([8, 3, 5])
    original.foldl(spell, '')
    original.length()
    expect(itemsOf(original)).toEqual([8, 3, 5])
  })

  it('leaves a list unchanged after append, concatenate and reverse', () => {
    const original = list(8, 3)
    original.append(list(5))
    original.concatenate(list(list(6)))
    original.reverse()
    expect(itemsOf(original)).toEqual([8, 3])
  })
})

describe('concatenate opens only one level', () => {
  it('does not open items that are arrays', () => {
    const lists = list(list([2, 3], []))
    expect(itemsOf(list([1]).concatenate(lists))).toEqual([[1], [2, 3], []])
  })

  it('does not open items that are lists', () => {
    const joined = list(list(1)).concatenate(list(list(list(2, 3))))
    expect(itemsOf(joined).map(itemsOf)).toEqual([[1], [2, 3]])
  })
})

describe('any value can be an item', () => {
  it('holds null, undefined and NaN', () => {
    const items = [1, null, undefined, NaN, 2]
    expect(itemsOf(list(...items))).toStrictEqual(items)
    expect(list(...items).length()).toBe(5)
  })
})

describe('lists with the same items are equal under toEqual', () => {
  it('makes equal lists from the same items, however they were built', () => {
    expect(list().append(list(8, 3))).toEqual(list(8, 3))
    expect(list(8, 3).append(list())).toEqual(list(8, 3))
    expect(list(8).append(list(3, 5))).toEqual(list(8, 3, 5))
    expect(list(6, 1, 8).filter(isEven).reverse()).toEqual(list(8, 6))
  })
})

describe('the types follow the items', () => {
  it('does not return any from create or length', () => {
    expectTypeOf(List.create(8, 3)).not.toBeAny()
    expectTypeOf(List.create(8, 3).length()).not.toBeAny()
  })

  it('does not let map treat numbers as strings', () => {
    // @ts-expect-error a list of numbers must not take a function for strings
    List.create(8, 3).map((item: string) => item.length)
  })
})

// Last, because a solution that runs out of time here stops the run.
describe('a long list does not overflow the stack', () => {
  it('works with 30,000 items', () => {
    const items = Array.from({ length: 30_000 }, (_, index) => index)
    const evens = list(...items)
      .map((n) => n + 1)
      .filter(isEven)
      .reverse()
    expect(evens.length()).toBe(15_000)
    expect(evens.foldr((sum, n) => sum + n, 0)).toBe(225_015_000)
  })
})
