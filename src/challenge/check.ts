import type { Challenge } from '../track/challenge'
import type { Observer } from './observer'
import { findObstacle, type Obstacle } from './obstacles'

/** A challenge, and how one solution stands to it. */
export interface ChallengeResult extends Omit<Challenge, 'check'>, Partial<Obstacle> {
  readonly status: 'met' | 'open'
}

/** For a solution that is not checked, because it does not pass. */
export function leftOpen({ check: _, ...challenge }: Challenge): ChallengeResult {
  return { ...challenge, status: 'open' }
}

export async function checkChallenge(
  challenge: Challenge,
  observer: Observer,
): Promise<ChallengeResult> {
  const obstacle = await findObstacle(challenge, observer)
  return { ...leftOpen(challenge), status: obstacle ? 'open' : 'met', ...obstacle }
}

/** One after another, so that nothing else is running while one is timed. */
export async function checkChallenges(
  challenges: readonly Challenge[],
  observer: Observer,
): Promise<ChallengeResult[]> {
  const results: ChallengeResult[] = []
  for (const challenge of challenges) results.push(await checkChallenge(challenge, observer))
  return results
}

/**
 * Those that are open, and that no earlier solution has met. One that may be met already comes last.
 * One that a mentor has `set` comes first.
 */
export function challengesToOffer(
  results: readonly ChallengeResult[],
  metBefore: readonly string[],
  set: readonly string[] = [],
): ChallengeResult[] {
  const rank = ({ id, isUnsure }: ChallengeResult): number =>
    set.includes(id) ? 0 : isUnsure ? 2 : 1
  return results
    .filter(({ id, status }) => status === 'open' && !metBefore.includes(id))
    .sort((a, b) => rank(a) - rank(b))
}
