import type { Status } from '../runner/verdict'
import { fallbackSpecOf } from '../workspace/fallback-spec'
import type { Iteration, Result } from '../workspace/iteration'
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
}

export function summarizeResult(iteration: Iteration, track: ReviewedExercise): ResultSummary {
  const { result } = iteration
  const spec = iteration.spec ?? (track.exercise ? undefined : fallbackSpecOf(iteration))
  const hasSpec = spec !== undefined || track.spec.testFiles.length > 0
  if (result === undefined) return { status: 'not-run', isDue: hasSpec, hasSpec }
  const { status, passed, total, firstFailure, claimed, specHash = track.specHash } = result
  const isDue = hasSpec && (claimed === true || (!spec && specHash !== track.specHash))
  const earlier = iteration.earlierResults.map(({ format: _, ...each }) => each)
  const earlierResults = earlier.length > 0 ? earlier : undefined
  return { status, passed, total, firstFailure, claimed, earlierResults, isDue, hasSpec }
}
