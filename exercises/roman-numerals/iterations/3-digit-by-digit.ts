const LARGEST = 3999

type Letter = 'I' | 'V' | 'X' | 'L' | 'C' | 'D' | 'M'
type Letters = readonly [one: Letter, five: Letter, ten: Letter]

const HUNDREDS: Letters = ['C', 'D', 'M']
const TENS: Letters = ['X', 'L', 'C']
const ONES: Letters = ['I', 'V', 'X']

/** A digit has the same shape in every place. Only the letters change. */
function spell(digit: number, [one, five, ten]: Letters): string {
  if (digit === 9) return one + ten
  if (digit >= 5) return five + one.repeat(digit - 5)
  if (digit === 4) return one + five
  return one.repeat(digit)
}

export function toRoman(value: number): string {
  if (!Number.isInteger(value) || value < 1 || value > LARGEST) {
    throw new RangeError(
      `A Roman numeral is a whole number from 1 to ${LARGEST}, not ${value}`,
    )
  }
  const digitAt = (place: number): number => Math.floor(value / place) % 10

  // The thousands have no five or ten, which is why the numerals end at 3999.
  return (
    'M'.repeat(digitAt(1000)) +
    spell(digitAt(100), HUNDREDS) +
    spell(digitAt(10), TENS) +
    spell(digitAt(1), ONES)
  )
}
