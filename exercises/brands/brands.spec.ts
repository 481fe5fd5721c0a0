import { expectTypeOf } from 'expect-type'
import fc from 'fast-check'
import {
  change,
  formatPence,
  isSku,
  type Line,
  parseSku,
  type Pence,
  pence,
  type Quantity,
  quantity,
  type Sku,
  times,
  total,
} from './brands'

fc.configureGlobal({ seed: 250, numRuns: 50 })

const MOST = Number.MAX_SAFE_INTEGER

/** The words of a message are up to you, but it must not be empty. */
const SOME_TEXT = /\S/

describe('1. product codes', () => {
  it('knows a code', () => {
    expect(isSku('TEA-0042')).toBe(true)
    expect(isSku('AZZ-9999')).toBe(true)
  })

  it('wants three capitals, a hyphen and four digits', () => {
    expect(isSku('')).toBe(false)
    expect(isSku('tea-0042')).toBe(false)
    expect(isSku('TE-0042')).toBe(false)
    expect(isSku('T3A-0042')).toBe(false)
    expect(isSku('TÉA-0042')).toBe(false)
    expect(isSku('TEA 0042')).toBe(false)
    expect(isSku('TEA-042')).toBe(false)
    expect(isSku('TEA-1e10')).toBe(false)
  })

  it('allows nothing before or after', () => {
    expect(isSku('STEA-0042')).toBe(false)
    expect(isSku('TEA-00421')).toBe(false)
    expect(isSku(' TEA-0042')).toBe(false)
    expect(isSku('TEA-0042\n')).toBe(false)
  })

  it('tidies what was typed', () => {
    expect(parseSku('JAM-0007')).toBe('JAM-0007')
    expect(parseSku('  jAm-0007\n')).toBe('JAM-0007')
  })

  it('refuses what is still no code', () => {
    expect(() => parseSku('jam')).toThrow(RangeError)
    expect(() => parseSku('jam - 0007')).toThrow(RangeError)
  })

  it('refuses a code with a message', () => {
    expect(() => parseSku('TEA')).toThrow(RangeError)
    expect(() => parseSku('TEA')).toThrow(SOME_TEXT)
  })

  it('does not take a plain string for a Sku', () => {
    const keep = (sku: Sku) => sku
    // @ts-expect-error this string has not been checked
    keep('TEA-0042')
  })

  it('gives a Sku, which is also a string', () => {
    expectTypeOf<Sku>().toExtend<string>()
    expectTypeOf(parseSku('TEA-0042')).toEqualTypeOf<Sku>()
    const text = String('TEA-0042')
    if (isSku(text)) expectTypeOf(text).toExtend<Sku>()
  })
})

describe('2. money', () => {
  it('shows pounds and pence', () => {
    expect(formatPence(pence(250))).toBe('£2.50')
    expect(formatPence(pence(123_405))).toBe('£1234.05')
  })

  it('shows less than a pound', () => {
    expect(formatPence(pence(7))).toBe('£0.07')
    expect(formatPence(pence(0))).toBe('£0.00')
  })

  it('shows the largest amounts to the penny', () => {
    expect(formatPence(pence(MOST))).toBe('£90071992547409.91')
    // A number this large cannot hold hundredths exactly.
    expect(formatPence(pence(MOST - 1))).toBe('£90071992547409.90')
  })

  it('refuses a debt and a fraction', () => {
    expect(() => pence(-1)).toThrow(RangeError)
    expect(() => pence(2.5)).toThrow(RangeError)
  })

  it('refuses NaN and what is too large', () => {
    expect(() => pence(NaN)).toThrow(RangeError)
    expect(() => pence(MOST + 1)).toThrow(RangeError)
    expect(() => pence(Infinity)).toThrow(RangeError)
  })

  it('refuses an amount with a message', () => {
    expect(() => pence(-5)).toThrow(RangeError)
    expect(() => pence(-5)).toThrow(SOME_TEXT)
  })

  it('gives change', () => {
    expect(formatPence(change(pence(500), pence(320)))).toBe('£1.80')
    expect(formatPence(change(pence(320), pence(320)))).toBe('£0.00')
  })

  it('gives no change for too little', () => {
    expect(() => change(pence(319), pence(320))).toThrow(RangeError)
  })

  it('does not take a plain number for Pence', () => {
    void (() => {
      // @ts-expect-error 250 has not been through pence()
      formatPence(250)
      // @ts-expect-error what was paid must be Pence
      change(500, pence(320))
      // @ts-expect-error what is due must be Pence
      change(pence(500), 320)
    })
  })

  it('returns Pence', () => {
    expectTypeOf<Pence>().not.toBeNever()
    expectTypeOf(pence(1)).toEqualTypeOf<Pence>()
    expectTypeOf(change(pence(1), pence(1))).toEqualTypeOf<Pence>()
    expectTypeOf(formatPence(pence(1))).toExtend<string>()
  })
})

describe('3. counts', () => {
  it('multiplies a price', () => {
    expect(formatPence(times(pence(250), quantity(3)))).toBe('£7.50')
  })

  it('counts from 1 to 999', () => {
    expect(formatPence(times(pence(1), quantity(1)))).toBe('£0.01')
    expect(formatPence(times(pence(1), quantity(999)))).toBe('£9.99')
  })

  it('refuses any other count', () => {
    expect(() => quantity(0)).toThrow(RangeError)
    expect(() => quantity(1000)).toThrow(RangeError)
    expect(() => quantity(1.5)).toThrow(RangeError)
    expect(() => quantity(NaN)).toThrow(RangeError)
  })

  it('refuses a count with a message', () => {
    expect(() => quantity(-5)).toThrow(RangeError)
    expect(() => quantity(-5)).toThrow(SOME_TEXT)
  })

  it('refuses a cost that is too large', () => {
    expect(() => times(pence(MOST), quantity(2))).toThrow(RangeError)
  })

  it('keeps a count and a price apart', () => {
    void (() => {
      // @ts-expect-error 3 has not been through quantity()
      times(pence(250), 3)
      // @ts-expect-error Pence must not pass for a Quantity
      times(pence(250), pence(3))
      // @ts-expect-error a Quantity must not pass for Pence
      times(quantity(250), quantity(3))
    })
  })

  it('returns a Quantity, and Pence for the cost', () => {
    expectTypeOf(quantity(1)).toEqualTypeOf<Quantity>()
    expectTypeOf(times(pence(1), quantity(1))).toEqualTypeOf<Pence>()
  })
})

describe('4. the bill', () => {
  const line = (price: number, count: number): Line => ({
    sku: parseSku('TEA-0042'),
    price: pence(price),
    count: quantity(count),
  })

  it('charges nothing for no lines', () => {
    expect(formatPence(total([]))).toBe('£0.00')
  })

  it('adds up the lines', () => {
    expect(formatPence(total([line(250, 3), line(99, 1)]))).toBe('£8.49')
  })

  it('refuses a total that is too large', () => {
    expect(() => total([line(MOST, 1), line(1, 1)])).toThrow(RangeError)
  })

  it('changes no amount by using it', () => {
    const tea = line(250, 3)
    total([tea, tea])
    times(tea.price, tea.count)
    change(tea.price, pence(100))
    expect(formatPence(tea.price)).toBe('£2.50')
  })

  it('takes only checked lines, and returns Pence', () => {
    expectTypeOf(total([])).toEqualTypeOf<Pence>()
    void (() => {
      // @ts-expect-error the code in this line has not been checked
      total([{ sku: 'tea', price: pence(250), count: quantity(3) }])
    })
  })

  it('takes any nowhere', () => {
    expectTypeOf(isSku).parameter(0).not.toBeAny()
    expectTypeOf(parseSku).parameter(0).not.toBeAny()
    expectTypeOf(pence).parameter(0).not.toBeAny()
    expectTypeOf(quantity).parameter(0).not.toBeAny()
  })

  it('is exact for any bill', () => {
    const price = fc.oneof(fc.nat(200), fc.nat(1_000_000_000))
    const count = fc.integer({ min: 1, max: 999 })
    const bill = fc.array(fc.record({ price, count }), { maxLength: 5 })
    fc.assert(
      fc.property(bill, (bill) => {
        let sum = 0n
        for (const { price, count } of bill) sum += BigInt(price * count)
        const digits = String(sum).padStart(3, '0')
        const lines = bill.map(({ price, count }) => line(price, count))
        expect(formatPence(total(lines))).toBe(
          `£${digits.slice(0, -2)}.${digits.slice(-2)}`,
        )
      }),
    )
  })

  it('gives change exactly when enough was paid', () => {
    fc.assert(
      fc.property(fc.nat(300), fc.nat(300), (paid, due) => {
        const give = () => formatPence(change(pence(paid), pence(due)))
        if (paid < due) expect(give).toThrow(RangeError)
        else expect(give()).toBe(`£${((paid - due) / 100).toFixed(2)}`)
      }),
    )
  })
})
