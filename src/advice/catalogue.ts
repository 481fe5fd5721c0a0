// Every rule by its id, with its grade and options, and without the code that runs it.
import * as v from 'valibot'
import { textSchema } from '../base/schema'
import { LIBRARY_RULES } from './library-rules/all'
import { countSchema, flagSchema } from './pattern-schema'
import type { Grade } from './advice'

interface Listing {
  readonly grade: Grade
  /** It is on unless an exercise switches it off. */
  readonly isGeneral?: boolean
  readonly options?: v.ObjectEntries
}

const numbers = v.pipe(
  v.array(v.number('write a number'), 'write a list of numbers'),
  v.nonEmpty('list at least one number'),
)
const namesByNumber = v.record(
  v.pipe(v.string(), v.decimal('use a number as the key')),
  textSchema,
  'write a name for each number: { "60": "MINUTES_PER_HOUR" }',
)

const OWN = {
  'error-not-thrown': { grade: 'essential', isGeneral: true },
  'unused-result': { grade: 'actionable', isGeneral: true },
  'boolean-branches': { grade: 'actionable', isGeneral: true },
  'could-be-readonly': {
    grade: 'informative',
    isGeneral: true,
    options: { includePublic: v.optional(flagSchema, false) },
  },
  'wrapping-loop': { grade: 'actionable', options: { periods: numbers } },
  'scattered-wrapping': { grade: 'actionable', options: { periods: numbers } },
  'hand-made-padding': { grade: 'actionable' },
  'dropped-value': { grade: 'actionable' },
  'immutable-class': { grade: 'celebratory' },
  'bare-numbers': {
    grade: 'actionable',
    options: { names: namesByNumber, minCount: v.optional(countSchema, 1) },
  },
} as const satisfies Record<string, Listing>

export type OwnRuleId = keyof typeof OWN
export type OptionsOf<Id extends OwnRuleId> = (typeof OWN)[Id] extends {
  options: infer Entries extends v.ObjectEntries
}
  ? v.InferOutput<v.ObjectSchema<Entries, undefined>>
  : unknown

/** Within a grade, an earlier rule matters more. */
export const CATALOGUE: ReadonlyMap<string, Listing> = new Map<string, Listing>([
  ...LIBRARY_RULES.map(({ id, grade }) => [id, { grade, isGeneral: true }] as const),
  ...Object.entries(OWN),
])

/** The rules whose advice changes nothing that the code does. */
export const STYLE_IDS: readonly string[] = [
  'bare-numbers',
  'boolean-branches',
  'could-be-const',
  'could-be-includes',
  'could-be-readonly',
  'deep-nesting',
  'hand-made-padding',
  'left-over-debugging',
  'loose-equality',
  'needless-cast',
  'needless-index',
  'overwritten-value',
  'unused-name',
  'var',
]
