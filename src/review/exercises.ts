import { UserError } from '../base/user-error'
import { type Candidate, type Spec, specHash } from '../runner/job'
import { type Exercise, solutionName } from '../track/exercise'
import { findExercise } from '../track/track'
import { trackSpec } from '../workspace/assignment'
import { fallbackSpecOf } from '../workspace/fallback-spec'
import type { Iteration } from '../workspace/iteration'
import { candidateOf, ownSpecOf } from '../workspace/iteration-files'
import type { Workspace } from '../workspace/workspace'

/** What the track has for a slug, which may be nothing. */
export interface Lesson {
  readonly exercise: Exercise | undefined
  readonly spec: Spec
  readonly specHash: string
  /** Outside the track, an iteration without a spec may use another's. */
  readonly borrowFor?: (iteration: Iteration) => Spec | undefined
}

/** An iteration, ready to be read or run. */
export interface Work {
  readonly iteration: Iteration
  readonly exercise: Exercise | undefined
  readonly candidate: Candidate
  readonly spec: Spec
}

/** Reads each exercise once, however many solutions there are to it. */
export class Exercises {
  private readonly lessons = new Map<string, Lesson>()

  constructor(private readonly workspace: Workspace) {}

  lessonFor(slug: string): Lesson {
    const lesson = this.lessons.get(slug) ?? this.read(slug)
    this.lessons.set(slug, lesson)
    return lesson
  }

  /**
   * Its files are placed in the current folder, so that a failure says `clock.ts` and not whose.
   * The same code from two people then has the same verdict, word for word.
   */
  workOf(iteration: Iteration): Work {
    const { exercise, spec, borrowFor } = this.lessonFor(iteration.slug)
    return {
      iteration,
      exercise,
      candidate: { ...candidateOf(iteration), folder: '.' },
      spec: { ...(ownSpecOf(iteration) ?? borrowFor?.(iteration) ?? spec), folder: '.' },
    }
  }

  private read(slug: string): Lesson {
    try {
      const exercise = findExercise(slug, this.workspace.root)
      const spec = exercise && trackSpec(exercise)
      if (spec !== undefined) return { exercise, spec, specHash: specHash(spec) }
    } catch (error) {
      // An exercise that is half written is for `verify` to report. Its solutions can be read.
      if (!(error instanceof UserError)) throw error
    }
    const solution = solutionName(slug)
    const spec: Spec = { dialect: 'exercism', solution, testFiles: [], files: {}, folder: '.' }
    return { exercise: undefined, spec, specHash: specHash(spec), borrowFor: fallbackSpecOf }
  }
}
