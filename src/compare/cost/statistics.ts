/** The rounds of one measurement, each from a fresh process. */
export interface Spread {
  readonly median: number
  readonly low: number
  readonly high: number
}

/** Processes that run the same code differ by a few percent, however many rounds there are. */
const MARGIN = 1.1

export function spreadOf(values: readonly number[]): Spread {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  const median = ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2
  return { median, low: sorted[0] ?? NaN, high: sorted.at(-1) ?? NaN }
}

/** Only when every round of one is clearly slower than every round of the other. */
export function differsMeasurably(a: Spread, b: Spread): boolean {
  return a.low > b.high * MARGIN || b.low > a.high * MARGIN
}

/** The range is the widest that the rounds allow. */
export function ratioOf(value: Spread, base: Spread): Spread {
  return {
    median: value.median / base.median,
    low: value.low / base.high,
    high: value.high / base.low,
  }
}

export interface Point {
  readonly size: number
  readonly time: number
}

const LEAST_SPAN = 8

/**
 * The two points between which growth is judged. Fixed costs flatten the start of a curve, so
 * they are the last, and the nearest one that is small enough to drown the noise.
 */
export function growthSpan(points: readonly Point[]): readonly [Point, Point] | undefined {
  const last = points.at(-1)
  const first = last && (points.findLast(({ size }) => size * LEAST_SPAN <= last.size) ?? points[0])
  return first && last && first !== last ? [first, last] : undefined
}

/** The `k` of "time grows as size to the power k". */
export function exponentOf([from, to]: readonly [Point, Point]): number {
  return Math.log(to.time / from.time) / Math.log(to.size / from.size)
}
