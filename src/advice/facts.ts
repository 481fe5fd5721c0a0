// The `facts` of an exercise.json: what can be said of code by reading it.
import * as v from 'valibot'
import { fields, problemsAt, textSchema } from '../base/schema'
import { type Exercise, invalidMetadata } from '../track/exercise'
import { conditionsSchema, slugSchema } from '../track/metadata'
import { searchEntries } from './pattern-schema'
import { TRAIT_IDS } from './shape/trait'

const bySelector = fields(searchEntries)
const byTrait = fields({ trait: v.picklist(TRAIT_IDS, 'docs/designs.md lists the traits') })
const byFacts = fields({ facts: conditionsSchema })

const caseSchema = v.lazy((input) => {
  const keys = Object.keys(input ?? {})
  if (keys.includes('trait')) return byTrait
  return keys.includes('facts') ? byFacts : bySelector
})

const factsSchema = v.record(
  slugSchema,
  fields({
    /** Goes on from "It …" */
    text: textSchema,
    /** It holds if any one of these does. */
    when: v.pipe(v.array(caseSchema, 'write a list'), v.nonEmpty('list at least one case')),
  }),
)

export type Facts = v.InferOutput<typeof factsSchema>

/** Where a fact shows, if it shows in one place. */
export interface Place {
  readonly file?: string
  readonly line?: number
  readonly column?: number
  readonly code?: string
}

/** The facts that hold, by name. */
export type FoundFacts = Readonly<Record<string, Place>>

export function factsOf(exercise: Exercise): Facts {
  const result = v.safeParse(factsSchema, exercise.facts)
  if (result.success) return result.output
  throw invalidMetadata(exercise, problemsAt('facts', result.issues)[0])
}

export const namesIn = (conditions: readonly string[]): string[] =>
  conditions.flatMap((condition) => condition.replaceAll('!', '').split('|'))

/** `condition` is `name`, `!name` or `a|b`. */
export function holds(condition: string, found: FoundFacts): boolean {
  return condition
    .split('|')
    .some((term) => Object.hasOwn(found, term.replace('!', '')) !== term.startsWith('!'))
}

/** For each condition, the first of its facts that was found. */
export function foundAmong(conditions: readonly string[], found: FoundFacts): string[] {
  return conditions.flatMap(
    (condition) => namesIn([condition]).find((name) => Object.hasOwn(found, name)) ?? [],
  )
}
