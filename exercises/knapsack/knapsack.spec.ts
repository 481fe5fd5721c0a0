import fc from 'fast-check'
import { maximumValue } from './knapsack'

fc.configureGlobal({ seed: 1897, numRuns: 50 })

const item = (weight: number, value: number) => ({ weight, value })

describe('one item or none', () => {
  it('takes an item that fits', () => {
    const items = [{ weight: 3, value: 8 }]
    expect(maximumValue({ maximumWeight: 5, items })).toBe(8)
  })

  it('takes an item that weighs exactly the limit', () => {
    const items = [{ weight: 5, value: 8 }]
    expect(maximumValue({ maximumWeight: 5, items })).toBe(8)
  })

  it('leaves an item that is just too heavy', () => {
    const items = [{ weight: 6, value: 8 }]
    expect(maximumValue({ maximumWeight: 5, items })).toBe(0)
  })

  it('takes an item only once, however much room is left', () => {
    const items = [{ weight: 2, value: 7 }]
    expect(maximumValue({ maximumWeight: 9, items })).toBe(7)
  })

  it('gives 0 when there is nothing to take', () => {
    expect(maximumValue({ maximumWeight: 5, items: [] })).toBe(0)
  })

  it('gives 0 when nothing can be carried', () => {
    const items = [{ weight: 1, value: 8 }]
    expect(maximumValue({ maximumWeight: 0, items })).toBe(0)
  })
})

describe('several items, as item(weight, value)', () => {
  it('takes them all when they all fit', () => {
    const items = [item(1, 4), item(2, 9), item(3, 2)]
    expect(maximumValue({ maximumWeight: 8, items })).toBe(15)
  })

  it('takes the better of two when only one fits', () => {
    const items = [item(4, 3), item(4, 11)]
    expect(maximumValue({ maximumWeight: 7, items })).toBe(11)
  })

  it('looks past an item that is too heavy', () => {
    const items = [item(2, 3), item(9, 50), item(1, 4)]
    expect(maximumValue({ maximumWeight: 4, items })).toBe(7)
  })

  it('counts items that are alike one by one', () => {
    const items = [item(3, 6), item(3, 6), item(3, 6)]
    expect(maximumValue({ maximumWeight: 7, items })).toBe(12)
  })

  it('leaves room unused when a lighter load is worth more', () => {
    const items = [item(8, 5), item(3, 9)]
    expect(maximumValue({ maximumWeight: 8, items })).toBe(9)
  })

  it('answers afresh for other items with the same limit', () => {
    expect(maximumValue({ maximumWeight: 6, items: [item(4, 13)] })).toBe(13)
    expect(maximumValue({ maximumWeight: 6, items: [item(4, 2)] })).toBe(2)
  })
})

describe('where a simple rule goes wrong', () => {
  it('leaves the most valuable item for two others', () => {
    const items = [item(7, 12), item(4, 8), item(3, 7)]
    expect(maximumValue({ maximumWeight: 7, items })).toBe(15)
  })

  it('leaves the lightest items for a heavy one', () => {
    const items = [item(1, 1), item(2, 2), item(6, 20)]
    expect(maximumValue({ maximumWeight: 6, items })).toBe(20)
  })

  it('leaves the item with the most value for its weight', () => {
    const items = [item(6, 42), item(5, 30), item(4, 20)]
    expect(maximumValue({ maximumWeight: 9, items })).toBe(50)
  })

  it('takes items that are not next to each other', () => {
    const items = [item(2, 9), item(5, 9), item(3, 9), item(6, 9), item(1, 9)]
    expect(maximumValue({ maximumWeight: 6, items })).toBe(27)
  })
})

describe('the largest numbers', () => {
  it('adds values of a million', () => {
    const items = [item(400, 1_000_000), item(1000, 5), item(600, 1_000_000)]
    expect(maximumValue({ maximumWeight: 1000, items })).toBe(2_000_000)
  })

  it('chooses among fifteen items', () => {
    // At most five fit, and only the five lightest. Any four are worth less.
    const items = [
      207, 198, 212, 203, 200, 209, 205, 202, 211, 199, 204, 208, 201, 210, 206,
    ].map((weight) => item(weight, 2 * weight - 100))
    expect(maximumValue({ maximumWeight: 1000, items })).toBe(1500)
  })
})

describe('any items', () => {
  type Item = ReturnType<typeof item>

  // Lists every load, and keeps the best of those that fit.
  function bestOfAll(items: Item[], maximumWeight: number): number {
    let loads = [item(0, 0)]
    for (const { weight, value } of items) {
      const added = loads.map((l) => item(l.weight + weight, l.value + value))
      loads = [...loads, ...added]
    }
    const fitting = loads.filter(({ weight }) => weight <= maximumWeight)
    return Math.max(...fitting.map(({ value }) => value))
  }

  const copyOf = (items: Item[]) => items.map((each) => ({ ...each }))
  const weight = fc.integer({ min: 1, max: 12 })
  const limit = fc.nat(30)

  it('finds the best of all loads', () => {
    const anyItem = fc
      .tuple(weight, fc.integer({ min: 1, max: 40 }))
      .map(([weight, value]) => item(weight, value))
    const items = fc.array(anyItem, { maxLength: 7 })
    fc.assert(
      fc.property(limit, items, (maximumWeight, items) => {
        const best = bestOfAll(items, maximumWeight)
        expect(maximumValue({ maximumWeight, items: copyOf(items) })).toBe(best)
      }),
    )
  })

  it('finds it when value for weight is much the same', () => {
    const closeItem = fc
      .tuple(weight, fc.nat(3))
      .map(([weight, extra]) => item(weight, 5 * weight + extra))
    const items = fc.array(closeItem, { minLength: 2, maxLength: 7 })
    fc.assert(
      fc.property(limit, items, (maximumWeight, items) => {
        const best = bestOfAll(items, maximumWeight)
        expect(maximumValue({ maximumWeight, items: copyOf(items) })).toBe(best)
      }),
    )
  })
})
