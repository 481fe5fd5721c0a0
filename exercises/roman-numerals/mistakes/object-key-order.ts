// An object lists whole-number keys from the smallest up, so I takes it all.

// Diagnosis: It looks as if every number is written with `I` alone. Try the
// largest value first. An object lists integer keys from the smallest up,
// however you write them.

const PIECES = {
  1000: 'M',
  900: 'CM',
  500: 'D',
  400: 'CD',
  100: 'C',
  90: 'XC',
  50: 'L',
  40: 'XL',
  10: 'X',
  9: 'IX',
  5: 'V',
  4: 'IV',
  1: 'I',
}

export function toRoman(value: number): string {
  let numeral = ''
  let rest = value
  for (const [worth, letters] of Object.entries(PIECES)) {
    while (rest >= Number(worth)) {
      numeral += letters
      rest -= Number(worth)
    }
  }
  return numeral
}
