import * as v from 'valibot'

export const EXERCISE_FORMAT = 1
export const SLUG = /^[a-z0-9]+(-[a-z0-9]+)*$/

export const FINDING_IDS = [
  'mutates-receiver',
  'mutates-input',
  'leaks-state',
  'depends-on-time-zone',
  'breaks-on-large-input',
  'slow-growth',
] as const
export type FindingId = (typeof FINDING_IDS)[number]

const slug = v.pipe(v.string(), v.regex(SLUG, 'use lower-case words joined by hyphens'))
const sentence = v.pipe(v.string(), v.nonEmpty('write something here'))

const designSchema = v.object({
  /** The design in one sentence. */
  idea: sentence,
  /** Why it is worth trying, for someone who wrote the design before it. */
  why: sentence,
  /** What `compare` finds in it. `verify` holds this list to the truth. */
  findings: v.optional(v.array(v.picklist(FINDING_IDS)), []),
})

const renameSchema = v.object({
  from: sentence,
  to: sentence,
  /** What to do, if more has changed than the name. */
  fix: v.optional(sentence),
})

/** exercise.json */
export const metadataSchema = v.object({
  format: v.optional(v.literal(EXERCISE_FORMAT), EXERCISE_FORMAT),
  title: sentence,
  blurb: sentence,
  kind: v.optional(v.picklist(['concept', 'practice']), 'practice'),
  difficulty: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(10)),
  /** Orders the track, where prerequisites leave a choice. */
  position: v.optional(v.number(), 10_000),
  concepts: v.array(sentence),
  prerequisites: v.array(slug),
  /** By the name of the reference's file, without its number: `single-minutes`. */
  designs: v.optional(v.record(slug, designSchema), {}),
  /** With `notice`, a solution whose types do not fit the spec's calls can still pass. */
  specTypeErrors: v.optional(v.picklist(['fail', 'notice']), 'fail'),
  /** Exports and members that an older version of the exercise knew by another name. */
  renamed: v.optional(v.array(renameSchema), []),
  /** Advice rules to switch on (`true`, or their options) or off (`false`), by name. */
  advice: v.optional(v.record(v.string(), v.unknown()), {}),
})

export type Metadata = v.InferOutput<typeof metadataSchema>
export type Design = v.InferOutput<typeof designSchema>
export type Rename = v.InferOutput<typeof renameSchema>
