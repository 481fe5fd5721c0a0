import fc from 'fast-check'
import { toRoman } from './roman-numerals'

fc.configureGlobal({ seed: 753, numRuns: 40 })

describe('letters that add up', () => {
  it('writes the smallest numeral', () => {
    expect(toRoman(1)).toBe('I')
  })

  it('repeats a letter up to three times', () => {
    expect(toRoman(2)).toBe('II')
    expect(toRoman(3)).toBe('III')
  })

  it('has a letter for each power of ten', () => {
    expect(toRoman(10)).toBe('X')
    expect(toRoman(100)).toBe('C')
    expect(toRoman(1000)).toBe('M')
  })

  it('has a letter for five in each place', () => {
    expect(toRoman(5)).toBe('V')
    expect(toRoman(50)).toBe('L')
    expect(toRoman(500)).toBe('D')
  })

  it('counts on from a five', () => {
    expect(toRoman(7)).toBe('VII')
    expect(toRoman(80)).toBe('LXXX')
    expect(toRoman(600)).toBe('DC')
  })

  it('puts the larger places first', () => {
    expect(toRoman(32)).toBe('XXXII')
    expect(toRoman(1876)).toBe('MDCCCLXXVI')
  })
})

describe('fours and nines', () => {
  it('writes a four as one before five', () => {
    expect(toRoman(4)).toBe('IV')
    expect(toRoman(40)).toBe('XL')
    expect(toRoman(400)).toBe('CD')
  })

  it('writes a nine as one before ten', () => {
    expect(toRoman(9)).toBe('IX')
    expect(toRoman(90)).toBe('XC')
    expect(toRoman(900)).toBe('CM')
  })

  it('puts a pair after other letters', () => {
    expect(toRoman(14)).toBe('XIV')
    expect(toRoman(39)).toBe('XXXIX')
  })

  it('puts other letters after a pair', () => {
    expect(toRoman(42)).toBe('XLII')
    expect(toRoman(965)).toBe('CMLXV')
  })

  it('has a pair in every place that needs one', () => {
    expect(toRoman(444)).toBe('CDXLIV')
    expect(toRoman(1494)).toBe('MCDXCIV')
  })

  it('takes no short cut across places', () => {
    expect(toRoman(45)).toBe('XLV')
    expect(toRoman(99)).toBe('XCIX')
    expect(toRoman(990)).toBe('CMXC')
  })
})

describe('zeros', () => {
  it('writes nothing for zeros at the end', () => {
    expect(toRoman(20)).toBe('XX')
    expect(toRoman(1700)).toBe('MDCC')
  })

  it('keeps each digit in its place across a zero', () => {
    expect(toRoman(305)).toBe('CCCV')
    expect(toRoman(2049)).toBe('MMXLIX')
    expect(toRoman(1001)).toBe('MI')
  })
})

describe('the whole range', () => {
  // The answers are found backwards: spell each numeral, then read its value.
  const LETTERS = 'IVXLCDM'
  const WORTH = [1, 5, 10, 50, 100, 500, 1000]

  function valueOf(numeral: string): number {
    const values = [...numeral].map((letter) => WORTH[LETTERS.indexOf(letter)])
    return values.reduce(
      (sum, value, at) => sum + (value < values[at + 1] ? -value : value),
      0,
    )
  }

  const numerals: string[] = []
  const places = [
    ' M MM MMM',
    ' C CC CCC CD D DC DCC DCCC CM',
    ' X XX XXX XL L LX LXX LXXX XC',
    ' I II III IV V VI VII VIII IX',
  ]
  const spellings = places.reduce(
    (starts, place) =>
      starts.flatMap((start) => place.split(' ').map((end) => start + end)),
    [''],
  )
  for (const numeral of spellings) numerals[valueOf(numeral)] = numeral

  it('writes the longest numeral', () => {
    expect(toRoman(3888)).toBe('MMMDCCCLXXXVIII')
  })

  it('writes the largest numeral', () => {
    expect(toRoman(3999)).toBe('MMMCMXCIX')
  })

  it('gives the same answer when asked again', () => {
    expect(toRoman(1215)).toBe('MCCXV')
    expect(toRoman(1215)).toBe('MCCXV')
  })

  it('writes every number from 1 to 3999', () => {
    for (let value = 1; value <= 3999; value++) {
      const numeral = toRoman(value)
      if (numeral === numerals[value]) continue
      expect(`${value} is ${numeral}`).toBe(`${value} is ${numerals[value]}`)
    }
  })

  it('is not affected by the call before', () => {
    const year = fc.integer({ min: 1, max: 3999 })
    fc.assert(
      fc.property(year, year, (before, value) => {
        toRoman(before)
        expect(toRoman(value)).toBe(numerals[value])
      }),
    )
  })
})
