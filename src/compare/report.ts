import type { Adviser } from '../advice/adviser'
import type { SourceFiles } from '../base/source-text'
import { iterationOf, type Target } from '../evaluate/target'
import { type Exercise, exerciseText } from '../track/exercise'
import { knownFlawOf } from '../track/known-flaw'
import type { Comparison } from './comparison'
import { type Nearest, nearestReference } from './nearest'

export interface DesignNotes {
  /** A reference's idea, or an iteration's note. */
  readonly caption?: string
  /** Of a reference. It goes on from "Known flaw:". */
  readonly knownFlaw?: string
  /** Absent when it would spoil the exercise. */
  readonly files?: SourceFiles
  /** For a design that is not a reference. */
  readonly nearest?: Nearest
}

/** A comparison, with what a reader needs around it. */
export interface ComparisonReport {
  readonly title: string
  readonly comparison: Comparison
  /** One for each candidate. */
  readonly designs: readonly DesignNotes[]
  /** Markdown. Absent when it would spoil the exercise. */
  readonly walkThrough?: string
}

/** One for each target. A reference has none. */
export function nearestToEach(
  exercise: Exercise,
  targets: readonly Target[],
  adviser: Adviser,
): Promise<(Nearest | undefined)[]> {
  const all = Promise.all(
    targets.map(async ({ code, origin }) =>
      origin.kind === 'reference' ? undefined : nearestReference(exercise, code, adviser),
    ),
  )
  // It is started early, and a comparison that fails never comes to wait for it.
  all.catch(() => {})
  return all
}

/** Without `spoilers`, the references show their results and nothing of how they work. */
export function reportOf(
  exercise: Exercise,
  targets: readonly Target[],
  comparison: Comparison,
  spoilers: boolean,
  nearest: readonly (Nearest | undefined)[] = [],
): ComparisonReport {
  const designs = targets.map((target, index): DesignNotes => {
    const {
      code: { files },
      origin,
    } = target
    if (origin.kind === 'reference') {
      const { reference } = origin
      return spoilers
        ? { caption: reference.design?.idea, knownFlaw: knownFlawOf(reference), files }
        : {}
    }
    const hasDesign = spoilers && comparison.candidates[index]?.status !== 'error'
    return {
      caption: iterationOf(target)?.note,
      files,
      nearest: hasDesign ? nearest[index] : undefined,
    }
  })
  const walkThrough = spoilers ? exerciseText(exercise, 'iterations/README.md') : undefined
  return { title: exercise.title, comparison, designs, walkThrough }
}
