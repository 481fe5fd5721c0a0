import type { Samples } from './measure'
import { spreadOf } from './statistics'

/** The machine counts as the same if a new round is within this factor of the earlier ones. */
const TOLERANCE = 1.25

/**
 * One new round, with earlier rounds in place of the rest. Nothing, if the new round shows that the
 * machine is faster or slower than it was. The new round stays in, so a range covers today too.
 */
export function withEarlierRounds(
  round: readonly Samples[],
  earlier: readonly Samples[],
): Samples[] | undefined {
  const ratios: number[] = []
  for (const [index, { task, values, failure }] of round.entries()) {
    const before = earlier[index]
    if (before === undefined || before.failure?.kind !== failure?.kind) return undefined
    const [time] = values
    if (task !== 'memory' && time !== undefined) ratios.push(time / spreadOf(before.values).median)
  }
  const ratio = ratios.length === 0 ? 1 : spreadOf(ratios).median
  if (!(ratio <= TOLERANCE && ratio >= 1 / TOLERANCE)) return undefined
  return round.map((samples, index) => ({
    ...samples,
    values: [...samples.values, ...(earlier[index]?.values.slice(1) ?? [])],
  }))
}
