import { expectTypeOf } from 'expect-type'
import fc from 'fast-check'
import { Cache, groupBy, largest, lastOr } from './generics'

fc.configureGlobal({ seed: 190, numRuns: 50 })

type Photo = { name: string; year: number; bytes: number }

const pier: Photo = { name: 'pier', year: 2021, bytes: 900 }
const heron: Photo = { name: 'heron', year: 2019, bytes: 4000 }
const frost: Photo = { name: 'frost', year: 2021, bytes: 1500 }
const photos: readonly Photo[] = Object.freeze([pier, heron, frost])

const itself = <T>(item: T): T => item

describe('1. the last one', () => {
  it('returns the last item', () => {
    expect(lastOr([3, 1, 4], 9)).toBe(4)
    expect(lastOr(photos, pier)).toBe(frost)
  })

  it('returns the fallback for an empty array', () => {
    expect(lastOr([] as string[], 'cover')).toBe('cover')
  })

  it('returns a last item that is 0 or empty', () => {
    expect(lastOr([3, 0], 9)).toBe(0)
    expect(lastOr(['pier', ''], 'cover')).toBe('')
  })

  it('returns a last item that is null or undefined', () => {
    expect(lastOr([3, null], 9)).toBe(null)
    expect(lastOr([3, undefined], 9)).toBe(undefined)
  })

  it('leaves the array as it was', () => {
    const years = [2019, 2021]
    lastOr(years, 0)
    expect(years).toEqual([2019, 2021])
  })

  it('keeps the type of the items', () => {
    const years = [2019, 2021]
    expectTypeOf(lastOr(years, pier.year)).toEqualTypeOf<number>()
    expectTypeOf(lastOr(photos, pier)).toEqualTypeOf<Photo>()
  })
})

describe('2. albums', () => {
  it('makes no groups from no items', () => {
    expect([...groupBy([], String)]).toEqual([])
  })

  it('returns a Map', () => {
    expect(groupBy([7], String)).toEqual(new Map([['7', [7]]]))
  })

  it('keeps keys and items in the order that they came', () => {
    expect([...groupBy(photos, (photo) => photo.year)]).toEqual([
      [2021, [pier, frost]],
      [2019, [heron]],
    ])
  })

  it('tells a number from its text', () => {
    expect([...groupBy([1, '1', 1], itself)]).toEqual([
      [1, [1, 1]],
      ['1', ['1']],
    ])
  })

  it('tells apart two objects that look alike', () => {
    const groups = groupBy([pier, { ...pier }, pier], itself)
    expect(groups.size).toBe(2)
    expect(groups.get(pier)?.[1]).toBe(pier)
  })

  it('keeps the types of the keys and of the items', () => {
    const byYear = groupBy(photos, (photo) => photo.year)
    expectTypeOf([...byYear.keys()]).toEqualTypeOf<number[]>()
    expectTypeOf([...byYear.values()][0][0]).toEqualTypeOf<Photo>()
    const byText = groupBy([7, 8], String)
    expectTypeOf([...byText.keys()]).toEqualTypeOf<string[]>()
    expectTypeOf([...byText.values()][0][0]).toEqualTypeOf<number>()
  })

  it('gives keyOf the type of the items', () => {
    groupBy(photos, (photo) => {
      expectTypeOf(photo).toEqualTypeOf<Photo>()
      return 0
    })
  })

  it('groups any numbers by their last digit', () => {
    const lastDigit = (item: unknown) => Number(item) % 10
    fc.assert(
      fc.property(fc.array(fc.nat(40)), (items) => {
        const expected = [...new Set(items.map(lastDigit))].map((key) => [
          key,
          items.filter((item) => lastDigit(item) === key),
        ])
        expect([...groupBy(items, lastDigit)]).toEqual(expected)
      }),
    )
  })
})

describe('3. the largest file', () => {
  it('finds the item with the most bytes', () => {
    expect(largest([pier, heron, frost])).toBe(heron)
    expect(largest([pier, frost])).toBe(frost)
  })

  it('finds nothing among no items', () => {
    expect(largest([] as Photo[])).toBe(undefined)
  })

  it('finds an empty file if there is no other', () => {
    expect(largest([{ bytes: 0 }])).toEqual({ bytes: 0 })
  })

  it('takes the first in a tie', () => {
    expect(largest([pier, heron, { ...heron, name: 'copy' }])).toBe(heron)
  })

  it('leaves the array in its order', () => {
    const files = [pier, heron, frost]
    largest(files)
    expect(files).toEqual([pier, heron, frost])
  })

  it('keeps the type of the items', () => {
    type Film = { bytes: number; seconds: number }
    const films: Film[] = [{ bytes: 9000, seconds: 4 }]
    expectTypeOf(largest(photos)).toEqualTypeOf<Photo | undefined>()
    expectTypeOf(largest(films)).toEqualTypeOf<Film | undefined>()
  })

  it('accepts only items with bytes', () => {
    void (() => {
      // @ts-expect-error these items have no bytes
      largest([{ name: 'pier' }])
      // @ts-expect-error bytes must be a number
      largest([{ bytes: '900' }])
    })
  })
})

describe('4. thumbnails', () => {
  /** A full cache. The first key is the one that was used longest ago. */
  function cacheOf(...keys: string[]) {
    const cache = new Cache<string, string | undefined>(keys.length)
    for (const key of keys) cache.set(key, key.toUpperCase())
    return cache
  }

  it('starts empty', () => {
    const cache = new Cache<string, number>(2)
    expect(cache.size).toBe(0)
    expect(cache.get('pier')).toBe(undefined)
  })

  it('gives back what was stored', () => {
    const cache = new Cache<string, Photo>(3)
    cache.set('pier', pier)
    cache.set('heron', heron)
    expect(cache.get('pier')).toBe(pier)
    expect(cache.size).toBe(2)
  })

  it('forgets the oldest key to make room', () => {
    const cache = cacheOf('a', 'b')
    cache.set('c', 'C')
    expect(cache.size).toBe(2)
    expect(cache.get('a')).toBe(undefined)
    expect(cache.get('b')).toBe('B')
  })

  it('needs no room to replace a value', () => {
    const cache = cacheOf('a', 'b')
    cache.set('b', 'new')
    expect(cache.get('a')).toBe('A')
    expect(cache.get('b')).toBe('new')
  })

  it('counts get as a use', () => {
    const cache = cacheOf('a', 'b')
    cache.get('a')
    cache.set('c', 'C')
    expect(cache.get('a')).toBe('A')
    expect(cache.get('b')).toBe(undefined)
  })

  it('counts replacing as a use', () => {
    const cache = cacheOf('a', 'b')
    cache.set('a', 'new')
    cache.set('c', 'C')
    expect(cache.get('a')).toBe('new')
    expect(cache.get('b')).toBe(undefined)
  })

  it('counts a get that finds undefined stored as a use', () => {
    const cache = new Cache<string, string | undefined>(2)
    cache.set('a', undefined)
    cache.set('b', 'B')
    cache.get('a')
    cache.set('c', 'C')
    expect(cache.get('b')).toBe(undefined)
  })

  it('stores nothing for a get that does not find its key', () => {
    const cache = cacheOf('a', 'b')
    cache.get('z')
    expect(cache.size).toBe(2)
    expect(cache.get('a')).toBe('A')
  })

  it('shares nothing with another cache', () => {
    const one = cacheOf('a')
    const other = cacheOf('b', 'c')
    expect([one.size, other.size]).toEqual([1, 2])
    expect(other.get('a')).toBe(undefined)
  })

  it('holds to its two types', () => {
    const cache = new Cache<string, Photo>(1)
    expectTypeOf(cache.get('pier')).toEqualTypeOf<Photo | undefined>()
    expectTypeOf(cache.size).toEqualTypeOf<number>()
    // @ts-expect-error the keys of this cache are strings
    cache.get(1)
    // @ts-expect-error the keys of this cache are strings
    cache.set(1, pier)
    // @ts-expect-error the values of this cache are photos
    cache.set('pier', 900)
  })

  it('holds the most recently used keys after any calls', () => {
    const key = fc.constantFrom(0, 1, '1', '', undefined)
    const call = fc.tuple(fc.constantFrom('set', 'get'), key)
    const calls = fc.array(call, { maxLength: 25, size: 'max' })
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 3 }), calls, (capacity, calls) => {
        const cache = new Cache<number | string | undefined, number>(capacity)
        // Nothing is ever removed from these: what is held follows from them.
        const uses: unknown[] = []
        const values = new Map<unknown, number>()
        const held = () => [...new Set(uses)].slice(0, capacity)
        for (const [turn, [method, key]] of calls.entries()) {
          const isHeld = held().includes(key)
          if (method === 'set') {
            cache.set(key, turn)
            values.set(key, turn)
          } else {
            expect(cache.get(key)).toBe(isHeld ? values.get(key) : undefined)
          }
          if (method === 'set' || isHeld) uses.unshift(key)
        }
        expect(cache.size).toBe(held().length)
      }),
    )
  })
})
