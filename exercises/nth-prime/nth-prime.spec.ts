import { nth } from './nth-prime'

// A right solution may take half a second for every call, whatever the place.
// So there are few calls here, and no property with many runs.

describe('the start of the list', () => {
  it('begins with 2, because 1 is not a prime', () => {
    expect(nth(1)).toBe(2)
  })

  it('goes on with 3', () => {
    expect(nth(2)).toBe(3)
  })

  it('passes over 4', () => {
    expect(nth(3)).toBe(5)
  })

  it('passes over 6', () => {
    expect(nth(4)).toBe(7)
  })

  it('has nothing in place 0', () => {
    expect(() => nth(0)).toThrow('Prime is not possible')
  })
})

describe('odd numbers that are not prime', () => {
  it('passes over 9, which is 3 times 3', () => {
    expect(nth(5)).toBe(11)
  })

  it('does not pass over 13, which is only 2 after 11', () => {
    expect(nth(6)).toBe(13)
  })

  it('passes over 15, which is 3 times 5', () => {
    expect(nth(7)).toBe(17)
  })

  it('passes over 25, which 3 does not divide', () => {
    expect(nth(10)).toBe(29)
  })

  it('passes over 91, which is 7 times 13', () => {
    expect(nth(25)).toBe(97)
  })

  it('passes over 121, which nothing below 11 divides', () => {
    expect(nth(31)).toBe(127)
  })
})

describe('further along', () => {
  it('crosses a gap of 34', () => {
    expect(nth(217)).toBe(1327)
    expect(nth(218)).toBe(1361)
  })

  it('reaches place 10,001', () => {
    expect(nth(10_001)).toBe(104_743)
  })
})

describe('one call after another', () => {
  it('gives the same answer twice', () => {
    expect(nth(12)).toBe(37)
    expect(nth(12)).toBe(37)
  })

  it('goes back to an earlier place', () => {
    expect(nth(50)).toBe(229)
    expect(nth(8)).toBe(19)
  })
})
