import { grouped } from '../../base/words'
import type { Growth } from '../../track/probe'
import type { Finding } from '../finding'
import { type Samples, TASK_LIMIT_SECONDS } from './measure'
import { exponentOf, growthSpan, type Point } from './statistics'
import { duration, times } from './units'

/** Logarithms and the processor's caches add up to about half a power. */
const TOLERANCE = 0.6
/** One steep step may be the garbage collector's, so the whole curve must lean that way too. */
const WHOLE_CURVE_TOLERANCE = 0.35

export interface Curve {
  /** Nanoseconds at each size that could be measured, from the quickest round. */
  readonly points: readonly Point[]
  readonly exponent: number | undefined
  /** Why the curve ends early. */
  readonly problem: string | undefined
}

export function curveOf({ sizes }: Growth, samples: readonly Samples[]): Curve {
  const points = samples
    .filter(({ values }) => values.length > 0)
    .map(({ values }, index) => ({ size: sizes[index] ?? NaN, time: Math.min(...values) }))
  const span = growthSpan(points)
  return {
    points,
    exponent: span && exponentOf(span),
    problem: samples[points.length]?.failure?.message,
  }
}

/** `timedOut` says that the size after the last point ran out of time. */
export function slowGrowthOf(
  growth: Growth,
  points: readonly Point[],
  timedOut: boolean,
): Finding | undefined {
  // Running out of time is a point too: the real time is at least that.
  const size = growth.sizes[points.length]
  const gaveUp = timedOut && size !== undefined
  const span = growthSpan(gaveUp ? [...points, { size, time: TASK_LIMIT_SECONDS * 1e9 }] : points)
  if (span === undefined || exponentOf(span) <= growth.expected + TOLERANCE) return undefined

  const [from, to] = span
  const overall = exponentOf([points[0] ?? from, to])
  if (overall <= growth.expected + WHOLE_CURVE_TOLERANCE) return undefined

  const atLeast = gaveUp ? 'more than ' : ''
  const fair = (to.size / from.size) ** growth.expected
  const better = growth.expected === 0 ? 'no longer' : `about ${times(fair)} as long`
  return {
    id: 'slow-growth',
    message:
      `From ${grouped(from.size)} to ${grouped(to.size)} ${growth.unit} it takes ` +
      `${atLeast}${times(to.time / from.time)} as long. A good design takes ${better}.`,
    example: `${growth.example(to.size)} // ${atLeast}${duration(to.time)}`,
  }
}
