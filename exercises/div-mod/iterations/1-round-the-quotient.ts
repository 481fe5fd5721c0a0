// Known flaw: near the end of the safe integers, `quotient * divisor` is
// rounded, and the remainder is wrong.

export type Division = [quotient: number, remainder: number]

const DAYS = [
  'Monday',
  'Tuesday',
  'Wednesday',
  'Thursday',
  'Friday',
  'Saturday',
  'Sunday',
]

/** `-0 === 0`, so both zeros come out as the plain one. */
function plainZero(value: number): number {
  return value === 0 ? 0 : value
}

function divide(
  dividend: number,
  divisor: number,
  round: (exact: number) => number,
): Division {
  if (divisor === 0) throw new RangeError('Cannot divide by zero')
  const quotient = round(dividend / divisor)
  // The remainder comes from the law, so it suits any way of rounding.
  const remainder = dividend - quotient * divisor
  return [plainZero(quotient), plainZero(remainder)]
}

export function truncated(dividend: number, divisor: number): Division {
  return divide(dividend, divisor, Math.trunc)
}

export function floored(dividend: number, divisor: number): Division {
  return divide(dividend, divisor, Math.floor)
}

export function euclidean(dividend: number, divisor: number): Division {
  // Either way, `quotient * divisor` does not go above the dividend.
  return divide(dividend, divisor, divisor > 0 ? Math.floor : Math.ceil)
}

export function dayAt(offset: number): [week: number, day: string] {
  const [week, index] = floored(offset, DAYS.length)
  return [week, DAYS[index]]
}
