import { expectTypeOf } from 'expect-type'
import fc from 'fast-check'
import {
  type Band,
  caption,
  extent,
  type Landmark,
  legend,
  Matrix,
  type Point,
  reverse,
} from './tuples'

fc.configureGlobal({ seed: 30, numRuns: 40 })

// Your tuples may be read-only or not, so the tests look at them as read-only.
type Pair = readonly [number, number]

describe('1. landmarks', () => {
  it('gives the name, the position and the height', () => {
    expect(caption(['Mill', [3, 4], 120])).toBe('Mill (3, 4), 120 m')
  })

  it('shows zero, negative numbers and fractions', () => {
    expect(caption(['Old mine', [0, -7.5], -30])).toBe(
      'Old mine (0, -7.5), -30 m',
    )
  })

  it('makes a Point exactly two numbers', () => {
    expectTypeOf<Readonly<Point>>().toEqualTypeOf<Pair>()
  })

  it('makes a Landmark a string, a Point and a number', () => {
    expectTypeOf<Landmark>().toExtend<readonly [string, Pair, number]>()
    expectTypeOf<Landmark[0]>().not.toBeAny()
    expectTypeOf<Readonly<Landmark[1]>>().toEqualTypeOf<Pair>()
    expectTypeOf<Landmark[2]>().not.toBeAny()
  })

  it('takes only a Landmark, and returns a string', () => {
    expectTypeOf(caption).parameter(0).toExtend<Readonly<Landmark>>()
    expectTypeOf(caption).returns.toExtend<string>()
  })
})

describe('2. extent', () => {
  it('returns the lowest and then the highest', () => {
    expect(extent([40, 95, 12])).toEqual([12, 95])
  })

  it('gives a single height twice', () => {
    expect(extent([7])).toEqual([7, 7])
  })

  it('compares the heights as numbers', () => {
    expect(extent([100, 9, 20])).toEqual([9, 100])
  })

  it('works below sea level', () => {
    expect(extent([-3, -40, -8])).toEqual([-40, -3])
  })

  it('counts a height of 0', () => {
    expect(extent([0, 5, 3])).toEqual([0, 5])
    expect(extent([0, -5, -3])).toEqual([-5, 0])
  })

  it('leaves the list as it is', () => {
    const heights: [number, number, number] = [3, 1, 2]
    extent(heights)
    expect(heights).toEqual([3, 1, 2])
  })

  it('takes 1,000 heights', () => {
    const others = Array.from({ length: 999 }, (_, step) => 2000 + step)
    expect(extent([2500, ...others])).toEqual([2000, 2998])
  })

  it('finds the two ends of any list', () => {
    const height = fc.integer({ min: -20_000, max: 20_000 }).map((n) => n / 2)
    fc.assert(
      fc.property(fc.array(height, { minLength: 1 }), (heights) => {
        const sorted = heights.toSorted((a, b) => a - b)
        const [first, ...others] = heights
        expect(extent([first, ...others])).toEqual([sorted[0], sorted.at(-1)])
      }),
    )
  })

  it('has a result whose type is two numbers', () => {
    expectTypeOf(extent([1, 2, 3])).toExtend<Pair>()
    expectTypeOf(extent([1, 2, 3])[0]).not.toBeAny()
    expectTypeOf(extent([1, 2, 3])[1]).not.toBeAny()
  })
})

describe('3. bands', () => {
  it('shows one height', () => {
    expect(legend([50])).toBe('50 m')
  })

  it('shows two heights', () => {
    expect(legend([50, 80])).toBe('50 to 80 m')
  })

  it('shows a second height of 0', () => {
    expect(legend([-20, 0])).toBe('-20 to 0 m')
  })

  it('shows both heights when they are equal', () => {
    expect(legend([5, 5])).toBe('5 to 5 m')
  })

  it('makes a Band one number or two', () => {
    expectTypeOf<Band['length']>().toEqualTypeOf<1 | 2>()
    expectTypeOf<NonNullable<Band[number]>>().toEqualTypeOf<number>()
  })

  it('takes only a Band, and returns a string', () => {
    expectTypeOf(legend).parameter(0).toExtend<Readonly<Band>>()
    expectTypeOf(legend).returns.toExtend<string>()
  })
})

describe('4. reverse', () => {
  it('swaps the two', () => {
    expect(reverse(['Mill', 120])).toEqual([120, 'Mill'])
  })

  it('does not look inside them', () => {
    expect(reverse([[3, 4], false])).toEqual([false, [3, 4]])
  })

  it('leaves the old pair as it is', () => {
    const pair: [number, number] = [1, 2]
    reverse(pair)
    expect(pair).toEqual([1, 2])
  })

  it('swaps the types, whatever they are', () => {
    const named: [string, number] = ['Mill', 120]
    const flagged: [boolean, string[]] = [true, []]
    expectTypeOf(reverse(named)).toExtend<readonly [number, string]>()
    expectTypeOf(reverse(flagged)).toExtend<readonly [string[], boolean]>()
    expectTypeOf(reverse(named)[0]).not.toBeAny()
    expectTypeOf(reverse(named)[1]).not.toBeAny()
  })

  it('takes only a pair', () => {
    // @ts-expect-error three items are not a pair
    const _three = () => reverse([1, 2, 3])
  })
})

describe('5. Matrix', () => {
  it('gives back its rows', () => {
    expect(new Matrix([1, 2], [3, 4]).rows()).toEqual([
      [1, 2],
      [3, 4],
    ])
  })

  it('shows one row above the other', () => {
    expect(new Matrix([1.1, 1.2], [2.1, 2.2]).toString()).toBe(
      '( 1.1 1.2 )\n( 2.1 2.2 )',
    )
  })

  it('neither pads nor rounds its numbers', () => {
    expect(`${new Matrix([0, -1], [100, 0.125])}`).toBe(
      '( 0 -1 )\n( 100 0.125 )',
    )
  })

  it('has a debug form on one line', () => {
    expect(new Matrix([1.1, 1.2], [2.1, 2.2]).debug()).toBe(
      'Matrix(1.1, 1.2, 2.1, 2.2)',
    )
  })

  it('turns columns into rows', () => {
    expect(new Matrix([1.1, 1.2], [2.1, 2.2]).transpose().toString()).toBe(
      '( 1.1 2.1 )\n( 1.2 2.2 )',
    )
  })

  it('leaves the old matrix and its rows as they were', () => {
    const top: [number, number] = [1, 2]
    const matrix = new Matrix(top, [3, 4])
    expect(matrix.transpose()).toBeInstanceOf(Matrix)
    expect(matrix.debug()).toBe('Matrix(1, 2, 3, 4)')
    expect(top).toEqual([1, 2])
  })

  it('transposes any matrix, and back again', () => {
    const cell = fc.integer({ min: -99, max: 99 })
    fc.assert(
      fc.property(cell, cell, cell, cell, (a, b, c, d) => {
        const turned = new Matrix([a, b], [c, d]).transpose()
        expect(turned.rows()).toEqual([
          [a, c],
          [b, d],
        ])
        expect(turned.debug()).toBe(`Matrix(${a}, ${c}, ${b}, ${d})`)
        expect(turned.transpose().rows()).toEqual([
          [a, b],
          [c, d],
        ])
      }),
    )
  })

  it('takes only rows of two numbers', () => {
    // @ts-expect-error a row has two numbers, not three
    const _wide = () => new Matrix([1, 2, 3], [4, 5])
    // @ts-expect-error a row holds numbers, not strings
    const _text = () => new Matrix([1, 2], ['3', '4'])
  })

  it('has rows whose type is a pair of pairs', () => {
    const rows = new Matrix([1, 2], [3, 4]).rows()
    expectTypeOf(rows).toExtend<readonly [Pair, Pair]>()
    expectTypeOf(rows[0][0]).toEqualTypeOf<number>()
  })
})
