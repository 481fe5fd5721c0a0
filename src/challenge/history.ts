import { UserError } from '../base/errors'
import { type Challenge, challengesOf } from '../track/challenge'
import type { Exercise } from '../track/exercise'
import { readChallengeRecords, recordFor } from '../workspace/challenge-records'
import { hashOfCode } from '../workspace/code'
import type { Iteration } from '../workspace/iteration'
import { codeOf } from '../workspace/iteration-files'
import type { Workspace } from '../workspace/workspace'

export interface RecordedChallenge extends Pick<Challenge, 'id' | 'goal'> {
  readonly status: 'met' | 'open'
  /** No iteration before this one met it. */
  readonly isFirst: boolean
}

/** For each of one solution's iterations, the challenges that it has been checked against. */
export function recordedChallenges(
  workspace: Workspace,
  exercise: Exercise | undefined,
  iterations: readonly Iteration[],
): RecordedChallenge[][] {
  const records = iterations[0] ? readChallengeRecords(workspace, iterations[0]) : []
  const metSoFar = new Set<string>()
  return iterations.map((iteration) => {
    if (exercise === undefined || records.length === 0) return []
    try {
      const { met, open } = recordFor(records, hashOfCode(codeOf(iteration)))
      const recorded = challengesOf(exercise)
        .filter(({ id }) => met.includes(id) || open.includes(id))
        .map(({ id, goal }): RecordedChallenge => ({
          id,
          goal,
          status: met.includes(id) ? 'met' : 'open',
          isFirst: met.includes(id) && !metSoFar.has(id),
        }))
      for (const id of met) metSoFar.add(id)
      return recorded
    } catch (error) {
      // Files that cannot be read are reported where they are opened, and must not hide the history.
      if (error instanceof UserError) return []
      throw error
    }
  })
}
