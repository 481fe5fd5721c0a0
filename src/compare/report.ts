import { withAdviser } from '../advice/adviser'
import type { SourceFiles } from '../base/source-text'
import { iterationOf, type Target } from '../evaluate/target'
import { type Exercise, exerciseText } from '../track/exercise'
import type { Comparison } from './comparison'
import { type Nearest, nearestReference } from './nearest'

export interface DesignNotes {
  /** A reference's idea, or an iteration's note. */
  readonly caption?: string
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

/** Without `spoilers`, the references show their results and nothing of how they work. */
export async function reportOf(
  exercise: Exercise,
  targets: readonly Target[],
  comparison: Comparison,
  spoilers: boolean,
): Promise<ComparisonReport> {
  const designs: DesignNotes[] = []
  for (const [index, target] of targets.entries()) {
    const { code, origin } = target
    if (origin.kind === 'reference') {
      designs.push(spoilers ? { caption: origin.reference.design?.idea, files: code.files } : {})
      continue
    }
    const hasShape = spoilers && comparison.candidates[index]?.status !== 'error'
    const nearest = hasShape
      ? await withAdviser((adviser) => nearestReference(exercise, code, adviser))
      : undefined
    designs.push({ caption: iterationOf(target)?.note, files: code.files, nearest })
  }
  const walkThrough = spoilers ? exerciseText(exercise, 'iterations/README.md') : undefined
  return { title: exercise.title, comparison, designs, walkThrough }
}
