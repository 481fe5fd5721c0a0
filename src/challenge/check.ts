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

/** The first that is open, and that no earlier solution has met. */
export function nextChallenge(
  results: readonly ChallengeResult[],
  metBefore: readonly string[],
): ChallengeResult | undefined {
  return results.find(({ id, status }) => status === 'open' && !metBefore.includes(id))
}
