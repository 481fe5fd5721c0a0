export type Division = [quotient: number, remainder: number]

export function truncated(dividend: number, divisor: number): Division {
  throw new Error('Write truncated')
}

export function floored(dividend: number, divisor: number): Division {
  throw new Error('Write floored')
}

export function euclidean(dividend: number, divisor: number): Division {
  throw new Error('Write euclidean')
}

export function dayAt(offset: number): [week: number, day: string] {
  throw new Error('Write dayAt')
}
