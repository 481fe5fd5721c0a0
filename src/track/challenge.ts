import * as v from 'valibot'
import { fields, problemsAt, textSchema } from '../base/schema'
import { type Exercise, invalidMetadata } from './exercise'
import { conditionsSchema, FINDING_IDS, slugSchema } from './metadata'

const some = <Item extends v.GenericSchema>(
  item: Item,
): v.OptionalSchema<v.ArraySchema<Item, 'write a list'>, readonly []> =>
  v.optional(v.array(item, 'write a list'), [])

/** All that it lists must hold. docs/designs.md explains each key. */
const checkSchema = v.pipe(
  fields({
    designs: some(slugSchema),
    facts: v.optional(conditionsSchema, []),
    without: some(
      v.picklist(
        FINDING_IDS.filter((id) => id !== 'slow-growth'),
        'name a finding. For slow-growth, use "growth"',
      ),
    ),
    misuses: some(textSchema),
    tests: some(textSchema),
    growth: some(textSchema),
  }),
  v.check((check) => Object.values(check).flat().length > 0, 'list something to check'),
)

const challengeSchema = fields({
  id: slugSchema,
  goal: textSchema,
  why: textSchema,
  hint: textSchema,
  /** The reference that meets it, to read afterwards. */
  read: slugSchema,
  check: checkSchema,
})

/** A checkable reason to solve an exercise again. It never affects a verdict. */
export type Challenge = v.InferOutput<typeof challengeSchema>

export const needsTiming = ({ check }: Challenge): boolean => check.growth.length > 0

/** In the order in which they are offered. */
export function challengesOf(exercise: Exercise): Challenge[] {
  const result = v.safeParse(v.array(challengeSchema), exercise.challenges)
  if (result.success) return result.output
  throw invalidMetadata(exercise, problemsAt('challenges', result.issues)[0])
}

/** Unlike `challengesOf`, this validates nothing, so that `list` stays quick. */
export const challengeIdsOf = ({ challenges }: Exercise): string[] =>
  challenges.map((each) => String((each as Partial<Challenge> | null)?.id))
