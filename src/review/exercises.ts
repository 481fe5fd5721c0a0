import { UserError } from '../base/errors'
import { trackSpec } from '../evaluate/load-target'
import { emptySpec, type Spec, specHash } from '../runner/job'
import { type Exercise, solutionName } from '../track/exercise'
import { findExercise, readTrack } from '../track/track'
import type { Workspace } from '../workspace/workspace'

/** What the track has for a slug, which may be nothing. */
export interface ReviewedExercise {
  readonly exercise: Exercise | undefined
  readonly spec: Spec
  readonly specHash: string
}

/** Reads each exercise once, however many solutions there are to it. */
export class ExerciseCache {
  private readonly known = new Map<string, ReviewedExercise>()
  private slugs: readonly string[] | undefined

  constructor(private readonly workspace: Workspace) {}

  get(slug: string): ReviewedExercise {
    const found = this.known.get(slug) ?? this.read(slug)
    this.known.set(slug, found)
    return found
  }

  /** The slugs of the track, in its order. */
  order(): readonly string[] {
    return (this.slugs ??= readTrack(this.workspace.root).exercises.map(({ slug }) => slug))
  }

  private read(slug: string): ReviewedExercise {
    try {
      const exercise = findExercise(slug, this.workspace.root)
      const spec = exercise && trackSpec(exercise)
      if (spec !== undefined) return { exercise, spec, specHash: specHash(spec) }
    } catch (error) {
      // An exercise that is half written is for `verify` to report. Its solutions can be read.
      if (!(error instanceof UserError)) throw error
    }
    const spec = emptySpec(solutionName(slug), '.')
    return { exercise: undefined, spec, specHash: specHash(spec) }
  }
}
