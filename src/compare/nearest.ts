import type { Adviser } from '../advice/adviser'
import { hasEvidence, recognise, type Recognised } from '../advice/recognise'
import type { Code } from '../runner/job'
import { type Exercise, inReadingOrder, type Reference, referenceName } from '../track/exercise'
import { knownFlawOf } from '../track/known-flaw'

interface Named {
  /** `ref/single-minutes` */
  readonly name: string
  /** `3-single-minutes` */
  readonly id: string
  readonly knownFlaw?: string
}

export interface Nearest {
  /** The name of the design that was recognised, whether or not a reference has it. */
  readonly design?: string
  /** The reference that has this design. */
  readonly reference?: Named
  /** A whole sentence about the candidate, with code between backticks: "It keeps one number…". */
  readonly reason: string
  /** None after the last reference. */
  readonly next?: Named & { readonly why: string }
}

export const named = (reference: Reference): Named => ({
  name: referenceName(reference),
  id: reference.id,
  knownFlaw: knownFlawOf(reference),
})

export function suggesting(reference: Reference | undefined): Pick<Nearest, 'next'> {
  if (reference === undefined) return {}
  const why = reference.design?.why ?? 'It solves the same problem another way.'
  return { next: { ...named(reference), why } }
}

export function nearestOf(exercise: Exercise, recognised: Recognised | undefined): Nearest {
  if (recognised === undefined) return { reason: 'Reprise does not recognise this design.' }
  const { name: design, reason } = recognised
  const references = inReadingOrder(exercise)
  const index = references.findIndex(({ name }) => name === design)
  const reference = references[index]
  if (reference !== undefined)
    return { design, reference: named(reference), reason, ...suggesting(references[index + 1]) }
  const read = exercise.otherDesigns[design]?.read
  return { design, reason, ...suggesting(references.find(({ name }) => name === read)) }
}

/** It only reads the code. */
export async function nearestReference(
  exercise: Exercise,
  code: Code,
  adviser: Adviser,
): Promise<Nearest> {
  // Loading the parser takes a while.
  if (!hasEvidence(exercise)) return (await import('./likeness')).nearestByLikeness(exercise, code)
  return nearestOf(exercise, recognise(exercise, await adviser.findFacts(code, exercise)))
}
