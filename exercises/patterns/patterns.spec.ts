import { expectTypeOf } from 'expect-type'
import fc from 'fast-check'
import {
  anonymous,
  bayFor,
  label,
  nextStop,
  postage,
  unreachable,
} from './patterns'

fc.configureGlobal({ seed: 40, numRuns: 50 })

const to = { name: 'Ada', town: 'Leeds' }
const card = { kind: 'card', grams: 10, to } as const
const letter = { kind: 'letter', grams: 20, to } as const
const parcel = { kind: 'parcel', grams: 500, to } as const

describe('1. label', () => {
  it('gives the name, the town and the country', () => {
    const abroad = { name: 'Bo', town: 'Malmö', country: 'Sweden' }
    expect(label({ ...letter, to: abroad })).toBe('Bo, Malmö, Sweden')
  })

  it('takes a missing country as UK, without filling it in', () => {
    const home = { name: 'Ada', town: 'Leeds' }
    expect(label({ ...letter, to: home })).toBe('Ada, Leeds, UK')
    expect(home).toStrictEqual({ name: 'Ada', town: 'Leeds' })
  })

  it('takes an undefined country as UK', () => {
    const home = { name: 'Cy', town: 'Hull', country: undefined }
    expect(label({ ...letter, to: home })).toBe('Cy, Hull, UK')
  })

  it('keeps an empty country', () => {
    const atSea = { name: 'Di', town: 'On board', country: '' }
    expect(label({ ...letter, to: atSea })).toBe('Di, On board, ')
  })
})

describe('2. anonymous', () => {
  it('leaves out the sender', () => {
    expect(anonymous({ ...card, sender: 'Bo' })).toStrictEqual(card)
    expect(anonymous({ ...card, sender: '' })).toStrictEqual(card)
  })

  it('keeps every other field', () => {
    const signed = { ...parcel, fragile: true, stamp: 'red', sender: 'Bo' }
    expect(anonymous(signed)).toStrictEqual({
      ...parcel,
      fragile: true,
      stamp: 'red',
    })
  })

  it('leaves the original as it is', () => {
    const signed = { ...card, sender: 'Bo' }
    anonymous(signed)
    expect(signed.sender).toBe('Bo')
  })

  it('returns a new object even when there is no sender', () => {
    expect(anonymous(card)).toStrictEqual(card)
    expect(anonymous(card)).not.toBe(card)
  })
})

describe('3. nextStop', () => {
  it('names the second town', () => {
    expect(nextStop(['York', 'Hull'])).toBe('Hull next')
  })

  it('counts the towns after that', () => {
    expect(nextStop(['York', 'Hull', 'Ely'])).toBe('Hull next, then 1 more')
    expect(nextStop(['Ely', 'Rye', 'Ely', 'Rye'])).toBe('Rye next, then 2 more')
  })

  it('has arrived when there is no second town', () => {
    expect(nextStop(['York'])).toBe('Arrived')
    expect(nextStop([])).toBe('Arrived')
  })

  it('reads any long route, and leaves it as it is', () => {
    const town = fc.constantFrom('York', 'Hull', 'Ely', 'Rye')
    fc.assert(
      fc.property(fc.array(town, { minLength: 3 }), (towns) => {
        const route = [...towns]
        const expected = `${towns[1]} next, then ${towns.length - 2} more`
        expect(nextStop(route)).toBe(expected)
        expect(route).toEqual(towns)
      }),
    )
  })
})

describe('4. bayFor', () => {
  it('sends a digit to local', () => {
    expect(bayFor('0')).toBe('local')
    expect(bayFor('9')).toBe('local')
  })

  it('sends A to M north', () => {
    expect(bayFor('A')).toBe('north')
    expect(bayFor('M')).toBe('north')
  })

  it('sends N to Z south', () => {
    expect(bayFor('N')).toBe('south')
    expect(bayFor('Z')).toBe('south')
  })

  it('sends both urgent marks to express', () => {
    expect(bayFor('!')).toBe('express')
    expect(bayFor('*')).toBe('express')
  })

  it('sends other characters to the desk', () => {
    expect(bayFor('b')).toBe('desk')
    expect(bayFor(' ')).toBe('desk')
    expect(bayFor('É')).toBe('desk')
  })

  it('sends anything longer or shorter to the desk', () => {
    expect(bayFor('AB')).toBe('desk')
    expect(bayFor('No')).toBe('desk')
    expect(bayFor('12')).toBe('desk')
    expect(bayFor('!*')).toBe('desk')
    expect(bayFor('')).toBe('desk')
    expect(bayFor('constructor')).toBe('desk')
  })

  it('sorts every character on a keyboard', () => {
    const marks = Array.from({ length: 95 }, (_, n) =>
      String.fromCharCode(32 + n),
    )
    const sentTo = (bay: string) =>
      marks.filter((mark) => bayFor(mark) === bay).join('')
    expect(sentTo('local')).toBe('0123456789')
    expect(sentTo('north')).toBe('ABCDEFGHIJKLM')
    expect(sentTo('south')).toBe('NOPQRSTUVWXYZ')
    expect(sentTo('express')).toBe('!*')
    expect(sentTo('desk')).toHaveLength(57)
  })
})

describe('5. unreachable', () => {
  it('throws an Error that names the value', () => {
    // `as never` stands for a value that got past the compiler.
    const call = () => unreachable('crate' as never)
    expect(call).toThrow(/^Unexpected value: crate$/)
    expect(call).toThrow(Error)
    expect(() => unreachable(7 as never)).toThrow(/^Unexpected value: 7$/)
  })

  it('takes only never', () => {
    expectTypeOf<Parameters<typeof unreachable>[0]>().toEqualTypeOf<never>()
  })

  it('returns never, so that it fits in any function', () => {
    const call = () => unreachable('crate' as never)
    expectTypeOf(call).returns.toEqualTypeOf<never>()
  })
})

describe('6. postage', () => {
  it('charges 90 for a card or a letter of up to 100 g', () => {
    expect(postage({ ...card, grams: 5 })).toBe(90)
    expect(postage({ ...letter, grams: 100 })).toBe(90)
  })

  it('charges 150 for a heavier one', () => {
    expect(postage({ ...card, grams: 100.5 })).toBe(150)
    expect(postage({ ...letter, grams: 20_000 })).toBe(150)
  })

  it('charges 350 for a parcel of up to 2,000 g', () => {
    expect(postage({ ...parcel, grams: 0.5 })).toBe(350)
    expect(postage({ ...parcel, grams: 2000 })).toBe(350)
  })

  it('charges 700 for a parcel of up to 10,000 g', () => {
    expect(postage({ ...parcel, grams: 2000.5 })).toBe(700)
    expect(postage({ ...parcel, grams: 10_000 })).toBe(700)
  })

  it('charges 1,200 for a heavier parcel', () => {
    expect(postage({ ...parcel, grams: 10_000.5 })).toBe(1200)
  })

  it('adds 200 for a fragile parcel', () => {
    expect(postage({ ...parcel, grams: 500, fragile: true })).toBe(550)
    expect(postage({ ...parcel, grams: 5000, fragile: true })).toBe(900)
    expect(postage({ ...parcel, grams: 50_000, fragile: true })).toBe(1400)
  })

  it('adds nothing for anything else', () => {
    expect(postage({ ...parcel, grams: 500, fragile: false })).toBe(350)
    expect(postage({ ...letter, grams: 20, fragile: true })).toBe(90)
    expect(postage({ ...card, grams: 200, fragile: true })).toBe(150)
  })

  it('throws on a kind that it does not know', () => {
    const crate = { ...parcel, kind: 'crate' as never }
    expect(() => postage(crate)).toThrow(/^Unexpected value: crate$/)
  })

  it('follows the table for any item', () => {
    const kinds = fc.constantFrom('card', 'letter', 'parcel')
    const weights = fc
      .tuple(
        fc.constantFrom(100, 2000, 10_000),
        fc.integer({ min: -2, max: 2 }),
      )
      .map(([limit, off]) => limit + off)
    fc.assert(
      fc.property(kinds, weights, fc.boolean(), (kind, grams, fragile) => {
        const over = (limit: number) => Number(grams > limit)
        const expected =
          kind === 'parcel'
            ? 350 +
              350 * over(2000) +
              500 * over(10_000) +
              200 * Number(fragile)
            : 90 + 60 * over(100)
        const item = { kind, grams, fragile, to }
        expect(postage(item)).toBe(expected)
        expect(item).toEqual({ kind, grams, fragile, to })
      }),
    )
  })
})

describe('the other types', () => {
  it('has no any among the parameters', () => {
    expectTypeOf(label).parameter(0).not.toBeAny()
    expectTypeOf(anonymous).parameter(0).not.toBeAny()
    expectTypeOf(nextStop).parameter(0).toExtend<readonly string[]>()
    expectTypeOf(bayFor).parameter(0).toEqualTypeOf<string>()
    expectTypeOf(postage).parameter(0).not.toBeAny()
  })

  it('has no any among the results', () => {
    expectTypeOf(label(card)).toExtend<string>()
    expectTypeOf(anonymous(card).grams).toExtend<number>()
    expectTypeOf(nextStop([])).toExtend<string>()
    expectTypeOf(bayFor('A')).toExtend<string>()
    expectTypeOf(postage(card)).toExtend<number>()
  })
})
