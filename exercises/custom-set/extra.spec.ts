import { expectTypeOf } from 'expect-type'
import { CustomSet } from './custom-set'

const setOf = (...values: number[]) => new CustomSet(values)

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, index) => from + index)

// A set cannot list its values, so the tests ask it about each of these.
const SMALL = range(-3, 12)
const valuesIn = (set: { contains(value: number): unknown }): number[] =>
  SMALL.filter((value) => set.contains(value))

describe('only add may change a set', () => {
  it('leaves the other set alone', () => {
    const other = setOf(9, 2)
    setOf().union(other).add(1)
    setOf(4, 9).union(other).add(3)
    setOf(2, 4, 9).intersection(other).add(5)
    setOf(4, 9).difference(other).add(7)
    expect(valuesIn(other)).toEqual([2, 9])
  })

  it.each([
    'subset',
    'disjoint',
    'eql',
    'union',
    'intersection',
    'difference',
  ] as const)('leaves both sets unchanged in %s', (method) => {
    const [first, second] = [setOf(4, 9), setOf(9, 2)]
    first[method](second)
    expect(valuesIn(first)).toEqual([4, 9])
    expect(valuesIn(second)).toEqual([2, 9])
  })

  it('takes a set together with itself', () => {
    const [a, b, c] = [setOf(4, 5, 6), setOf(4, 5, 6), setOf(4, 5, 6)]
    expect(valuesIn(a.union(a))).toEqual([4, 5, 6])
    expect(valuesIn(b.intersection(b))).toEqual([4, 5, 6])
    expect(valuesIn(c.difference(c))).toEqual([])
  })
})

describe('a set shares nothing with the array that it was made from', () => {
  it('ignores a value that is pushed onto the array later', () => {
    const values = [4, 9]
    const set = new CustomSet(values)
    values.push(2)
    expect(set.contains(2)).toBeFalsy()
  })

  it('leaves the array as it was', () => {
    const values = [9, 4]
    new CustomSet(values).add(2)
    expect(values).toEqual([9, 4])
  })
})

describe('questions return true or false', () => {
  it('returns true for yes', () => {
    expect(setOf().empty()).toBe(true)
    expect(setOf(4).contains(4)).toBe(true)
    expect(setOf(4).subset(setOf(4, 5))).toBe(true)
    expect(setOf(4).disjoint(setOf(5))).toBe(true)
    expect(setOf(4).eql(setOf(4))).toBe(true)
  })

  it('returns false for no', () => {
    expect(setOf(4).empty()).toBe(false)
    expect(setOf(4).contains(5)).toBe(false)
    expect(setOf(4).subset(setOf(5))).toBe(false)
    expect(setOf(4).disjoint(setOf(4))).toBe(false)
    expect(setOf(4).eql(setOf(5))).toBe(false)
  })
})

describe('a value can be any safe integer', () => {
  it('tells large values apart', () => {
    const set = setOf(2 ** 32 + 5, Number.MAX_SAFE_INTEGER, -(2 ** 40))
    expect(set.contains(2 ** 32 + 5)).toBe(true)
    expect(set.contains(Number.MAX_SAFE_INTEGER)).toBe(true)
    expect(set.contains(-(2 ** 40))).toBe(true)
    expect(set.contains(Number.MAX_SAFE_INTEGER - 1)).toBe(false)
    expect(valuesIn(set)).toEqual([])
  })
})

describe('no parameter or result has the type any', () => {
  it('does not return any', () => {
    expectTypeOf(setOf().empty()).not.toBeAny()
    expectTypeOf(setOf().contains(1)).not.toBeAny()
    expectTypeOf(setOf().subset(setOf())).not.toBeAny()
    expectTypeOf(setOf().disjoint(setOf())).not.toBeAny()
    expectTypeOf(setOf().eql(setOf())).not.toBeAny()
    expectTypeOf(setOf().add(1)).not.toBeAny()
    expectTypeOf(setOf().union(setOf())).not.toBeAny()
    expectTypeOf(setOf().intersection(setOf())).not.toBeAny()
    expectTypeOf(setOf().difference(setOf())).not.toBeAny()
  })

  it('does not take any', () => {
    const set = setOf(1)
    expectTypeOf<ConstructorParameters<typeof CustomSet>[0]>().not.toBeAny()
    expectTypeOf(set.contains).parameter(0).not.toBeAny()
    expectTypeOf(set.subset).parameter(0).not.toBeAny()
    expectTypeOf(set.disjoint).parameter(0).not.toBeAny()
    expectTypeOf(set.eql).parameter(0).not.toBeAny()
    expectTypeOf(set.add).parameter(0).not.toBeAny()
    expectTypeOf(set.union).parameter(0).not.toBeAny()
    expectTypeOf(set.intersection).parameter(0).not.toBeAny()
    expectTypeOf(set.difference).parameter(0).not.toBeAny()
  })
})
