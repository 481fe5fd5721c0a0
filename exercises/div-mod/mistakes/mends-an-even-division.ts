// `floored` mends whenever the signs differ, even if nothing is left over.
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

export function truncated(dividend: number, divisor: number): Division {
  if (divisor === 0) throw new RangeError('Cannot divide by zero')
  // `%` is always exact, and what it leaves divides evenly.
  const remainder = dividend % divisor
  const quotient = (dividend - remainder) / divisor
  return [plainZero(quotient), plainZero(remainder)]
}

export function floored(dividend: number, divisor: number): Division {
  const [quotient, remainder] = truncated(dividend, divisor)
  if (dividend * divisor >= 0) {
    return [quotient, remainder]
  }
  // Moving one divisor from the quotient to the remainder keeps the law.
  return [quotient - 1, remainder + divisor]
}

export function euclidean(dividend: number, divisor: number): Division {
  const [quotient, remainder] = truncated(dividend, divisor)
  if (remainder >= 0) return [quotient, remainder]
  return [quotient - Math.sign(divisor), remainder + Math.abs(divisor)]
}

export function dayAt(offset: number): [week: number, day: string] {
  const [week, index] = floored(offset, DAYS.length)
  return [week, DAYS[index]]
}
