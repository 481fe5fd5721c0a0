import { dayAt, euclidean, floored, truncated } from './div-mod'

describe('a number that is not an integer is refused', () => {
  it.each([1.5, NaN, Infinity])('throws for a dividend of %d', (dividend) => {
    expect(() => truncated(dividend, 7)).toThrow(RangeError)
    expect(() => floored(dividend, 7)).toThrow(RangeError)
    expect(() => euclidean(dividend, 7)).toThrow(RangeError)
  })

  it.each([1.5, NaN, Infinity])('throws for a divisor of %d', (divisor) => {
    expect(() => truncated(17, divisor)).toThrow(RangeError)
    expect(() => floored(17, divisor)).toThrow(RangeError)
    expect(() => euclidean(17, divisor)).toThrow(RangeError)
  })

  it.each([1.5, NaN, Infinity])('throws for an offset of %d', (offset) => {
    expect(() => dayAt(offset)).toThrow(RangeError)
  })
})
