import * as v from 'valibot'
import { fields, textSchema } from '../base/schema'
import { FINDING_IDS, SLUG } from '../track/metadata'
import { GRADES } from './advice'
import { selectorProblem } from './selector'

const TYPE_KINDS = [
  'string',
  'number',
  'bigint',
  'boolean',
  'any',
  'unknown',
  'array',
  'tuple',
  'typed-array',
  'map',
  'set',
  'record',
  'regexp',
  'date',
  'promise',
  'function',
] as const
export type TypeKind = (typeof TYPE_KINDS)[number]

function isRegExp(text: string): boolean {
  try {
    return new RegExp(text) instanceof RegExp
  } catch {
    return false
  }
}

export const gradeSchema = v.picklist(GRADES, `use one of ${GRADES.join(', ')}`)
export const flagSchema = v.boolean('write true or false')
export const countSchema = v.message(
  v.pipe(v.number(), v.integer(), v.minValue(1)),
  'write a whole number from 1 up',
)

const selector = v.pipe(
  v.string('write a selector, as a string'),
  v.check(
    (text) => selectorProblem(text) === undefined,
    ({ input }) => selectorProblem(input) ?? '',
  ),
)

const kinds = v.pipe(
  v.unknown(),
  v.transform((value): unknown[] => [value].flat()),
  v.array(v.picklist(TYPE_KINDS, `use one of ${TYPE_KINDS.join(', ')}`)),
)

const typeCondition = v.pipe(
  fields({
    of: v.optional(v.pipe(v.string(), v.regex(/^\w+(\.\w+)*$/, 'write a path: callee.object'))),
    is: v.optional(kinds),
    isNot: v.optional(kinds),
    holds: v.optional(kinds),
    matches: v.optional(v.pipe(textSchema, v.check(isRegExp, 'write a regular expression'))),
  }),
  v.check(
    ({ is, isNot, holds, matches }) => Boolean(is ?? isNot ?? holds ?? matches),
    'add is, isNot, holds or matches',
  ),
)

/** The keys that say which places in the code are meant. */
export const searchEntries = {
  selector,
  minCount: v.optional(countSchema, 1),
  unless: v.optional(selector),
  inLoop: v.optional(flagSchema),
  recursive: v.optional(flagSchema),
  type: v.optional(typeCondition),
}

export type Search = v.InferOutput<v.ObjectSchema<typeof searchEntries, undefined>>

/** A rule that an exercise declares. docs/advice.md explains each key. */
export const patternSchema = fields({
  id: v.pipe(v.string(), v.regex(SLUG, 'use lower-case words joined by hyphens')),
  ...searchEntries,
  grade: gradeSchema,
  message: textSchema,
  absent: v.optional(flagSchema, false),
  style: v.optional(flagSchema, false),
  finding: v.optional(v.picklist(FINDING_IDS, `use one of ${FINDING_IDS.join(', ')}`)),
})

export type Pattern = v.InferOutput<typeof patternSchema>
