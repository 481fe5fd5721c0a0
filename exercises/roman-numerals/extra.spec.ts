import { expectTypeOf } from 'expect-type'
import { toRoman } from './roman-numerals'

describe('a number that has no numeral is refused', () => {
  it.each([0, -1, 4000, 2.5, NaN])('throws for %d', (value) => {
    expect(toRoman(1)).toBe('I')
    expect(() => toRoman(value)).toThrow()
  })
})

describe('the parameter is not any, and the result is a string', () => {
  it('takes a number and returns a string', () => {
    expectTypeOf<Parameters<typeof toRoman>[0]>().not.toBeAny()
    expectTypeOf(toRoman(1)).toBeString()
  })
})
