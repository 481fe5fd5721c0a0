/** What became of an exercise's mutants. */
export interface MutantCounts {
  /** The compiler rejects these, so they say nothing about the tests. */
  invalid: number
  /** They fail the spec, or do not finish. */
  killed: number
  /** They pass the spec, and fail an extra test that their reference passes. */
  killedByExtra: number
  equivalent: number
  survived: number
}

export function totalOf(all: readonly MutantCounts[]): MutantCounts {
  const sum = (key: keyof MutantCounts): number => all.reduce((total, each) => total + each[key], 0)
  return {
    invalid: sum('invalid'),
    killed: sum('killed'),
    killedByExtra: sum('killedByExtra'),
    equivalent: sum('equivalent'),
    survived: sum('survived'),
  }
}

/** The share of the mutants that compile which some test rejects. Equivalent ones count against it. */
export function mutationScore(counts: MutantCounts): number | undefined {
  const killed = counts.killed + counts.killedByExtra
  const valid = killed + counts.equivalent + counts.survived
  return valid === 0 ? undefined : killed / valid
}
