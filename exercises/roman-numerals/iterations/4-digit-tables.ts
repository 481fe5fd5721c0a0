// In each table, the index is the digit. A 0 is written as nothing.
const THOUSANDS = ['', 'M', 'MM', 'MMM']
const HUNDREDS = ['', 'C', 'CC', 'CCC', 'CD', 'D', 'DC', 'DCC', 'DCCC', 'CM']
const TENS = ['', 'X', 'XX', 'XXX', 'XL', 'L', 'LX', 'LXX', 'LXXX', 'XC']
const ONES = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX']

export function toRoman(value: number): string {
  const digitAt = (place: number): number => Math.floor(value / place) % 10

  return (
    THOUSANDS[digitAt(1000)] +
    HUNDREDS[digitAt(100)] +
    TENS[digitAt(10)] +
    ONES[digitAt(1)]
  )
}
