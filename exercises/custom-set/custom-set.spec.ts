import fc from 'fast-check'
import { CustomSet } from './custom-set'

fc.configureGlobal({ seed: 1874, numRuns: 50 })

const setOf = (...values: number[]) => new CustomSet(values)

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, index) => from + index)

// A set cannot list its values, so the tests ask it about each of these.
const SMALL = range(-3, 12)
const valuesIn = (set: { contains(value: number): unknown }): number[] =>
  SMALL.filter((value) => set.contains(value))

describe('empty and contains', () => {
  it('is empty when it is made from nothing', () => {
    expect(new CustomSet().empty()).toBeTruthy()
    expect(setOf().empty()).toBeTruthy()
  })

  it('is not empty with a value in it, even 0', () => {
    expect(setOf(7).empty()).toBeFalsy()
    expect(setOf(0).empty()).toBeFalsy()
  })

  it('contains a value that it was given', () => {
    expect(setOf(9, 4, 7).contains(4)).toBeTruthy()
  })

  it('does not contain any other', () => {
    expect(setOf(9, 4, 7).contains(1)).toBeFalsy()
    expect(setOf().contains(0)).toBeFalsy()
  })

  it('finds 0 and negative values', () => {
    expect(setOf(5, 0, -2).contains(0)).toBeTruthy()
    expect(valuesIn(setOf(-1, 5, -3, -2))).toEqual([-3, -2, -1, 5])
  })

  it('finds values of one digit and of two', () => {
    expect(valuesIn(setOf(10, 9, 2, 11, 1))).toEqual([1, 2, 9, 10, 11])
  })
})

describe('subset', () => {
  it('is true when the other set has all these values', () => {
    expect(setOf(8, 4).subset(setOf(4, 6, 8))).toBeTruthy()
    expect(setOf(8, 4).subset(setOf(4, 8))).toBeTruthy()
  })

  it('is false when the other set lacks one', () => {
    expect(setOf(4, 6, 8).subset(setOf(8, 4))).toBeFalsy()
    expect(setOf(4, 5).subset(setOf(4, 6, 8))).toBeFalsy()
  })

  it('is always true of an empty set', () => {
    expect(setOf().subset(setOf(4))).toBeTruthy()
    expect(setOf().subset(setOf())).toBeTruthy()
  })
})

describe('disjoint', () => {
  it('is true when nothing is shared', () => {
    expect(setOf(5, 9).disjoint(setOf(4, 6, 10))).toBeTruthy()
  })

  it('is false when one value is shared', () => {
    expect(setOf(5, 9).disjoint(setOf(4, 9, 10))).toBeFalsy()
    expect(setOf(0, 9).disjoint(setOf(4, 0))).toBeFalsy()
  })

  it('is always true with an empty set', () => {
    expect(setOf(5).disjoint(setOf())).toBeTruthy()
    expect(setOf().disjoint(setOf())).toBeTruthy()
  })
})

describe('eql', () => {
  it('ignores the order', () => {
    expect(setOf(7, 10, 3).eql(setOf(3, 7, 10))).toBeTruthy()
  })

  it('ignores repeats', () => {
    expect(setOf(7, 3, 7).eql(setOf(3, 7))).toBeTruthy()
    expect(setOf(3, 7).eql(setOf(3, 3, 7))).toBeTruthy()
  })

  it('is false when one value differs', () => {
    expect(setOf(3, 7).eql(setOf(3, 8))).toBeFalsy()
  })

  it('is false when either set has a value more', () => {
    expect(setOf(3, 7, 9).eql(setOf(3, 7))).toBeFalsy()
    expect(setOf(3, 7).eql(setOf(3, 7, 9))).toBeFalsy()
  })
})

describe('making sets from sets', () => {
  it('adds values, one call after another', () => {
    expect(valuesIn(setOf(5).add(11).add(0))).toEqual([0, 5, 11])
  })

  it('does not add a value twice', () => {
    expect(setOf(5, 6).add(5).eql(setOf(5, 6))).toBeTruthy()
  })

  it('takes the values of either set into a union', () => {
    expect(valuesIn(setOf(4, 9).union(setOf(9, 2)))).toEqual([2, 4, 9])
  })

  it('keeps the shared values in an intersection', () => {
    expect(valuesIn(setOf(4, 9, 0).intersection(setOf(0, 2, 9)))).toEqual([
      0, 9,
    ])
  })

  it('keeps only values of the first set in a difference', () => {
    expect(valuesIn(setOf(4, 9, 6).difference(setOf(9, 2)))).toEqual([4, 6])
  })

  it('gives an empty set when nothing is left', () => {
    expect(setOf(4).intersection(setOf(5)).empty()).toBeTruthy()
    expect(setOf(4, 4).difference(setOf(4, 5)).empty()).toBeTruthy()
  })

  it('starts each new set with nothing in it', () => {
    new CustomSet().add(3)
    expect(new CustomSet().empty()).toBeTruthy()
  })
})

describe('any values', () => {
  const values = fc.array(fc.integer({ min: -3, max: 12 }), { maxLength: 8 })
  // Two lists picked by chance would rarely be equal, or one inside the other.
  const pairs = fc.tuple(values, values, values).map(([left, both, right]) => ({
    first: [...left.slice(4), ...both],
    second: [...both.toReversed(), ...right.slice(4)],
  }))

  it('tells apart values in the thousands', () => {
    const set = setOf(1029, 65_541, -4096)
    expect(set.contains(1029)).toBeTruthy()
    expect(set.contains(65_541)).toBeTruthy()
    expect(set.contains(-4096)).toBeTruthy()
    expect(valuesIn(set)).toEqual([])
  })

  it('loses nothing as it grows', () => {
    const evens = range(0, 99).map((half) => ((half * 37) % 100) * 2)
    let set = setOf()
    for (const value of evens) set = set.add(value)
    expect(range(0, 199).filter((value) => set.contains(value))).toEqual(
      evens.toSorted((a, b) => a - b),
    )
    expect(set.eql(setOf(...evens.toReversed()))).toBeTruthy()
  })

  it('answers questions by their definitions', () => {
    fc.assert(
      fc.property(pairs, ({ first, second }) => {
        const ask = (method: 'subset' | 'disjoint' | 'eql') =>
          Boolean(setOf(...first)[method](setOf(...second)))
        const inFirst = SMALL.filter((value) => first.includes(value))
        const inSecond = SMALL.filter((value) => second.includes(value))
        const shared = inFirst.filter((value) => second.includes(value))
        expect({
          subset: ask('subset'),
          disjoint: ask('disjoint'),
          eql: ask('eql'),
        }).toEqual({
          subset: shared.length === inFirst.length,
          disjoint: shared.length === 0,
          eql: inFirst.join() === inSecond.join(),
        })
      }),
    )
  })

  it('combines sets by the definitions', () => {
    const method = fc.constantFrom('union', 'intersection', 'difference')
    fc.assert(
      fc.property(values, method, values, (first, method, second) => {
        const expected = SMALL.filter((value) => {
          const [a, b] = [first.includes(value), second.includes(value)]
          return { union: a || b, intersection: a && b, difference: a && !b }[
            method
          ]
        })
        const result = setOf(...first)[method](setOf(...second))
        expect(valuesIn(result)).toEqual(expected)
        expect(result.eql(setOf(...expected))).toBeTruthy()
      }),
    )
  })
})
