import type { SourceFiles } from '../base/source-text'
import { type Exercise, exerciseText, referencesOf } from '../track/exercise'
import type { Entry } from '../workspace/assignment'
import { referenceName } from '../workspace/candidates'
import type { Comparison } from './comparison'
import type { Nearest } from './nearest'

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
  entries: readonly Entry[],
  comparison: Comparison,
  spoilers: boolean,
): Promise<ComparisonReport> {
  const references = referencesOf(exercise)
  const designs: DesignNotes[] = []
  for (const [index, { candidate, iteration }] of entries.entries()) {
    const reference = references.find(
      (each) => referenceName(each) === candidate.name.replace(/ \(\d+\)$/, ''),
    )
    if (reference !== undefined) {
      designs.push(spoilers ? { caption: reference.design?.idea, files: candidate.files } : {})
      continue
    }
    const hasShape = spoilers && comparison.candidates[index]?.status !== 'error'
    // Loading the parser takes a while, and references alone do not need it.
    const nearest = hasShape
      ? (await import('./nearest')).nearestReference(exercise, candidate)
      : undefined
    designs.push({ caption: iteration?.note, files: candidate.files, nearest })
  }
  const walkThrough = spoilers ? exerciseText(exercise, 'iterations/README.md') : undefined
  return { title: exercise.title, comparison, designs, walkThrough }
}
