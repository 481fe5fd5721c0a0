import path from 'node:path'
import { isFile } from '../base/files'
import { challengeIdsOf } from '../track/challenge'
import { type Exercise, solutionName } from '../track/exercise'
import { readChallengeRecords } from './challenge-records'
import { readHistory } from './history'
import { ME } from './iteration'
import { solutionFolder, type Workspace } from './workspace'

export type ExerciseState = 'new' | 'started' | 'solved'

export interface Progress {
  readonly exercise: Exercise
  readonly state: ExerciseState
  readonly iterations: number
  readonly challenges: { readonly met: number; readonly total: number }
}

/** The ids of the challenges that some solution of the user's has met. */
export function challengesMet(workspace: Workspace | undefined, exercise: Exercise): string[] {
  const solution = { author: ME, slug: exercise.slug }
  const records = workspace ? readChallengeRecords(workspace, solution) : []
  return challengeIdsOf(exercise).filter((id) => records.some(({ met }) => met.includes(id)))
}

/** The state is derived from the saved iterations, so there is no record of it to lose. */
export function progressOf(workspace: Workspace | undefined, exercise: Exercise): Progress {
  const challenges = {
    met: challengesMet(workspace, exercise).length,
    total: exercise.challenges.length,
  }
  if (workspace === undefined) return { exercise, state: 'new', iterations: 0, challenges }
  const { slug } = exercise
  const { iterations } = readHistory(workspace, ME, slug)
  // A pass under a spec that came with the code says nothing about ours.
  const isSolved = iterations
    .filter(({ spec }) => !spec)
    .flatMap(({ result, earlierResults }) => [result, ...earlierResults])
    .some((result) => result?.status === 'pass')
  const isStarted =
    iterations.length > 0 || isFile(path.join(solutionFolder(workspace, slug), solutionName(slug)))
  const state = isSolved ? 'solved' : isStarted ? 'started' : 'new'
  return { exercise, state, iterations: iterations.length, challenges }
}

/** The first unsolved exercise after `slug`, going round to the start of the track. */
export function nextUnsolved(track: readonly Progress[], slug?: string): Exercise | undefined {
  const here = track.findIndex(({ exercise }) => exercise.slug === slug)
  const onwards = [...track.slice(here + 1), ...track.slice(0, Math.max(here, 0))]
  return onwards.find(({ state }) => state !== 'solved')?.exercise
}
