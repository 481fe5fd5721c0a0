import { listed } from '../base/words'
import type { Exercise } from '../track/exercise'
import { factsOf, foundAmong, type FoundFacts, holds, type Place } from './facts'

export interface Recognised {
  /** A key of `designs` or of `otherDesigns`. */
  readonly name: string
  /** A whole sentence about the code, with code between backticks: "It keeps one number." */
  readonly reason: string
  /** Where the evidence shows first. */
  readonly place: Place
  readonly nextStep: string | undefined
}

type Known = Pick<Exercise['designs'][string], 'idea' | 'evidence' | 'nextStep'>

export const knownDesigns = ({ designs, otherDesigns }: Exercise): Record<string, Known> => ({
  ...designs,
  ...otherDesigns,
})

export const hasEvidence = (exercise: Exercise): boolean =>
  Object.values(knownDesigns(exercise)).some(({ evidence }) => evidence !== undefined)

/** "keeps one number and returns a new object" */
export function phraseOf(exercise: Exercise, names: readonly string[]): string {
  const facts = factsOf(exercise)
  return listed([...new Set(names)].flatMap((name) => facts[name]?.text ?? []))
}

/** The designs whose evidence is all there. */
export function matchingDesigns(exercise: Exercise, found: FoundFacts): Recognised[] {
  return Object.entries(knownDesigns(exercise)).flatMap(([name, { evidence, nextStep }]) => {
    if (!evidence?.every((condition) => holds(condition, found))) return []
    const names = foundAmong(evidence, found)
    const place = names.map((each) => found[each]).find((each) => each?.line) ?? {}
    return [{ name, reason: `It ${phraseOf(exercise, names)}.`, place, nextStep }]
  })
}

/** Nothing unless exactly one design fits, because a wrong name misleads more than none. */
export function recognise(
  exercise: Exercise,
  found: FoundFacts | undefined,
): Recognised | undefined {
  const [design, another] = found ? matchingDesigns(exercise, found) : []
  return another === undefined ? design : undefined
}
