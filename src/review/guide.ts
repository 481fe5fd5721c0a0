import type { SourceFiles } from '../base/source-text'
import { referenceTarget } from '../evaluate/load-target'
import { type Challenge, challengesOf } from '../track/challenge'
import { exerciseText, referencesOf } from '../track/exercise'
import { knownFlawOf } from '../track/known-flaw'
import { type Section, sectionsOf } from '../track/notes'
import { remarksFor, type ReusableRemarks } from './remarks'
import type { Review } from './review'

export interface ReferenceCode {
  /** `ref/single-minutes` */
  readonly name: string
  readonly idea: string | undefined
  readonly knownFlaw: string | undefined
  readonly entry: string
  readonly files: SourceFiles
}

/** What a mentor has beside the code. For a slug that is not in the track, only own remarks. */
export interface Guide extends ReusableRemarks {
  readonly title: string
  /** Markdown. Empty for a slug that is not in the track. */
  readonly instructions: string
  readonly challenges: readonly Pick<Challenge, 'id' | 'goal' | 'why'>[]
  readonly notes: readonly Section[]
  readonly references: readonly ReferenceCode[]
}

export function guideTo({ workspace, exercises }: Review, slug: string): Guide {
  const { exercise } = exercises.get(slug)
  const remarks = remarksFor(workspace, slug, exercise)
  if (exercise === undefined)
    return { title: slug, instructions: '', challenges: [], notes: [], references: [], ...remarks }
  const notes = sectionsOf(exerciseText(exercise, 'mentoring.md'), 2).filter(
    ({ title }) => title !== 'Reusable remarks',
  )
  const references = referencesOf(exercise).map((reference) => {
    const {
      name,
      code: { entry, files },
    } = referenceTarget(exercise, reference)
    return { name, idea: reference.design?.idea, knownFlaw: knownFlawOf(reference), entry, files }
  })
  const instructions = exerciseText(exercise, 'README.md').replace(/^# .*\n+/, '')
  const challenges = challengesOf(exercise).map(({ id, goal, why }) => ({ id, goal, why }))
  return { title: exercise.title, instructions, challenges, notes, references, ...remarks }
}
