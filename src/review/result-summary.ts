import type { Score, Status } from '../runner/verdict'
import { fallbackSpecOf } from '../workspace/fallback-spec'
import type { Iteration, Result } from '../workspace/iteration'
import { readResults, type Results } from '../workspace/results'
import type { ReviewedExercise } from './exercises'

/** What is known of an iteration's verdict without running it. */
export interface ResultSummary {
  readonly status: Status | 'not-run'
  readonly passed?: number
  readonly total?: number
  readonly firstFailure?: string
  /** It came in someone's file, and has not been run here. */
  readonly claimed?: boolean
  /** Its verdicts under other versions of the spec. */
  readonly earlierResults?: readonly Omit<Result, 'format'>[]
  /** There is a spec, and this iteration has not been run here against it as it is now. */
  readonly isDue: boolean
  readonly hasSpec: boolean
  /** It is judged by a spec that came with someone's code, and not by the track's. */
  readonly isByOwnSpec: boolean
}

/**
 * By a score under the track's spec. That asks for more than other specs do, so right code may fail
 * a few of its tests. Code with other names or signatures fails nearly all.
 */
export function hasOurApi({ status, passed, total }: Score): boolean {
  return (status === 'pass' || status === 'fail') && 2 * passed >= total
}

/** For an iteration that came with a spec of its own. */
export const trackResultsOf = ({ folder, copies, files }: Iteration): Results =>
  readResults([...copies, folder], files, 'track-result')

export function summarizeResult(
  iteration: Iteration,
  track: ReviewedExercise,
  byTrackSpec = false,
): ResultSummary {
  const own = iteration.spec ?? (track.exercise ? undefined : fallbackSpecOf(iteration))
  const isSetAside = byTrackSpec && own !== undefined && track.exercise !== undefined
  const { result, earlierResults: all } = isSetAside ? trackResultsOf(iteration) : iteration
  const isByOwnSpec = own !== undefined && !isSetAside
  const hasSpec = isByOwnSpec || track.spec.testFiles.length > 0
  if (result === undefined) return { status: 'not-run', isDue: hasSpec, hasSpec, isByOwnSpec }
  const { status, passed, total, firstFailure, claimed, specHash = track.specHash } = result
  const isDue = hasSpec && (claimed === true || (!isByOwnSpec && specHash !== track.specHash))
  const earlier = all.map(({ format: _, ...each }) => each)
  const earlierResults = earlier.length > 0 ? earlier : undefined
  const score = { status, passed, total, firstFailure }
  return { ...score, claimed, earlierResults, isDue, hasSpec, isByOwnSpec }
}
