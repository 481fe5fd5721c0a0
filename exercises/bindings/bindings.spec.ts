import { expectTypeOf } from 'expect-type'
import fc from 'fast-check'
import { bill, greeting, priceOf, type Size, SIZES, STALL } from './bindings'

fc.configureGlobal({ seed: 220, numRuns: 40 })

describe('1. the name', () => {
  it('is Corner Cup', () => {
    expect(STALL).toBe('Corner Cup')
  })

  it('has the exact type that a const gets', () => {
    expectTypeOf<typeof STALL>().toEqualTypeOf<'Corner Cup'>()
  })
})

describe('2. the greeting', () => {
  it('welcomes Ada', () => {
    expect(greeting('Ada')).toBe('Welcome to Corner Cup, Ada!')
  })

  it('welcomes the next customer by their own name', () => {
    expect(greeting('Mary Ann')).toBe('Welcome to Corner Cup, Mary Ann!')
  })

  it('welcomes anyone', () => {
    fc.assert(
      fc.property(fc.string({ minLength: 1 }), (name) => {
        expect(greeting(name)).toBe('Welcome to Corner Cup, ' + name + '!')
      }),
    )
  })
})

describe('3. the sizes', () => {
  it('lists them from small to large', () => {
    expect(SIZES).toEqual(['small', 'medium', 'large'])
  })

  it('allows only those three as a Size', () => {
    expectTypeOf<Size>().toEqualTypeOf<'small' | 'medium' | 'large'>()
  })

  it('makes the list read-only', () => {
    // @ts-expect-error SIZES must be read-only, and const alone is not enough
    const _change = () => SIZES.pop()
  })

  it('knows that an item of the list is a Size', () => {
    expectTypeOf(SIZES[0]).toExtend<Size>()
  })
})

describe('4. the prices', () => {
  it('charges 220 for a small drink', () => {
    expect(priceOf('small')).toBe(220)
  })

  it('charges 280 for a medium drink', () => {
    expect(priceOf('medium')).toBe(280)
  })

  it('charges 330 for a large drink', () => {
    expect(priceOf('large')).toBe(330)
  })

  it('takes a Size and returns a number', () => {
    expectTypeOf(priceOf).parameter(0).toEqualTypeOf<Size>()
    expectTypeOf(priceOf('small')).toExtend<number>()
  })
})

describe('5. the bill', () => {
  it('adds up the drinks', () => {
    expect(bill(['small', 'large', 'small'], false)).toBe(770)
  })

  it('takes 25 off a drink in your own cup', () => {
    expect(bill(['medium'], true)).toBe(255)
  })

  it('takes 25 off every drink', () => {
    expect(bill(['small', 'medium', 'large'], true)).toBe(755)
  })

  it('charges nothing for an empty order', () => {
    expect(bill([], false)).toBe(0)
    expect(bill([], true)).toBe(0)
  })

  it('starts afresh for the next customer', () => {
    expect(bill(['large'], true)).toBe(305)
    expect(bill(['large'], false)).toBe(330)
  })

  it('is right for any order', () => {
    const orders = fc.array(fc.constantFrom('small', 'medium', 'large'))
    fc.assert(
      fc.property(orders, fc.boolean(), (order, ownCups) => {
        const count = (size: string) => order.filter((s) => s === size).length
        const full =
          220 * count('small') + 280 * count('medium') + 330 * count('large')
        const expected = ownCups ? full - 25 * order.length : full
        expect(bill([...order], ownCups)).toBe(expected)
      }),
    )
  })

  it('takes a list of sizes and returns a number', () => {
    type Drink = Parameters<typeof bill>[0][number]
    expectTypeOf<Drink>().toEqualTypeOf<Size>()
    expectTypeOf(bill([], false)).toExtend<number>()
  })
})
