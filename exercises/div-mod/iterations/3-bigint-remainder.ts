export type Division = [quotient: number, remainder: number]

const DAYS = [
  'Monday',
  'Tuesday',
  'Wednesday',
  'Thursday',
  'Friday',
  'Saturday',
  'Sunday',
] as const

/** Any item of `DAYS`: `'Monday' | 'Tuesday' | …`. */
type Day = (typeof DAYS)[number]

type RemainderRule = (dividend: bigint, divisor: bigint) => bigint

/** Has the sign of the divisor. The second `%` undoes a needless `+`. */
function modulo(dividend: bigint, divisor: bigint): bigint {
  return ((dividend % divisor) + divisor) % divisor
}

/** A `bigint` has no `-0`, and `BigInt` throws at a fraction or `NaN`. */
function divide(
  dividend: number,
  divisor: number,
  remainderOf: RemainderRule,
): Division {
  if (divisor === 0) throw new RangeError('Cannot divide by zero')
  const top = BigInt(dividend)
  const bottom = BigInt(divisor)
  const remainder = remainderOf(top, bottom)
  // The quotient comes from the law, so it suits any rule for the remainder.
  return [Number((top - remainder) / bottom), Number(remainder)]
}

export function truncated(dividend: number, divisor: number): Division {
  return divide(dividend, divisor, (top, bottom) => top % bottom)
}

export function floored(dividend: number, divisor: number): Division {
  return divide(dividend, divisor, modulo)
}

export function euclidean(dividend: number, divisor: number): Division {
  return divide(dividend, divisor, (top, bottom) =>
    modulo(top, bottom < 0n ? -bottom : bottom),
  )
}

export function dayAt(offset: number): [week: number, day: Day] {
  const [week, index] = floored(offset, DAYS.length)
  return [week, DAYS[index]]
}
