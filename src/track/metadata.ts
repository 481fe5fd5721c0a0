import * as v from 'valibot'

/** Format 2 must have challenges, evidence and diagnoses. In format 1 they are optional. */
export const EXERCISE_FORMAT = 2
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

export const slugSchema = v.pipe(
  v.string(),
  v.regex(SLUG, 'use lower-case words joined by hyphens'),
)
const sentence = v.pipe(v.string(), v.nonEmpty('write something here'))

/** Facts that must all hold: `name`, `!name` for one that must not, and `a|b` for either. */
export const conditionsSchema = v.array(
  v.pipe(v.string(), v.regex(/^!?[a-z0-9-]+(\|!?[a-z0-9-]+)*$/, 'write name, !name or a|b')),
)

const recognition = {
  /** The design in one sentence. */
  idea: sentence,
  /** How to recognise it in someone else's code. */
  evidence: v.optional(conditionsSchema),
  /** Advice for whoever wrote this design: its weakness, and a question. The best ones have none. */
  nextStep: v.optional(sentence),
}

const designSchema = v.object({
  ...recognition,
  /** Why it is worth trying, for someone who wrote the design before it. */
  why: sentence,
  /** What `compare` finds in it. `verify` holds this list to the truth. */
  findings: v.optional(v.array(v.picklist(FINDING_IDS)), []),
})

const otherDesignSchema = v.object({
  ...recognition,
  evidence: conditionsSchema,
  /** The reference to read after it. */
  read: slugSchema,
})

const renameSchema = v.object({
  from: sentence,
  to: sentence,
  /** What to do, if more has changed than the name. */
  fix: v.optional(sentence),
})

const partSchema = v.object({
  /** With its number in front, this is a heading in README.md and in hints.md. */
  title: sentence,
  /** The titles of its top-level describes in the spec. */
  tests: v.array(sentence),
})

/** exercise.json */
export const metadataSchema = v.object({
  format: v.optional(v.picklist([1, EXERCISE_FORMAT]), 1),
  title: sentence,
  blurb: sentence,
  kind: v.optional(v.picklist(['concept', 'practice']), 'practice'),
  difficulty: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(10)),
  /** Orders the track, where prerequisites leave a choice. */
  position: v.optional(v.number(), 10_000),
  concepts: v.array(sentence),
  prerequisites: v.array(slugSchema),
  /** The steps of the task, in the order of the spec. */
  parts: v.optional(v.array(partSchema), []),
  /** By the name of the reference's file, without its number: `single-minutes`. */
  designs: v.optional(v.record(slugSchema, designSchema), {}),
  /** The references' names, where they are best read in another order than that of their numbers. */
  readingOrder: v.optional(v.array(slugSchema)),
  /** Designs that people write, and that no reference has. */
  otherDesigns: v.optional(v.record(slugSchema, otherDesignSchema), {}),
  /** What evidence and challenges can say of code, by name. src/advice/facts.ts reads them. */
  facts: v.optional(v.record(v.string(), v.unknown()), {}),
  /** `challengesOf` reads them. Most commands only count them, and need not wait for that. */
  challenges: v.optional(v.array(v.unknown()), []),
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
