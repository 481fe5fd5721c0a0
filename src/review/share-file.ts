// The format of the file that `share` writes. docs/mentoring.md describes it for users.
import * as v from 'valibot'
import { idSchema, personSchema } from '../workspace/authors'
import { commentEventSchema, timeSchema } from '../workspace/comments'
import { fileNameSchema, resultSchema } from '../workspace/iteration'

export const SHARE_FORMAT = 2
export const SHARE_KIND = 'reprise-share'
export const MAX_SHARE_BYTES = 16 * 1024 * 1024
export const MAX_SHARED_ITERATIONS = 5000
export const MAX_OTHER_IDS = 100
export const MAX_EARLIER_RESULTS = 20

const filesSchema = v.array(v.object({ name: fileNameSchema, text: v.string() }))

const sharedResultSchema = v.omit(resultSchema, ['format', 'claimed'])
export type SharedResult = v.InferOutput<typeof sharedResultSchema>

/** Someone who works on several machines has an id from each. */
const identitySchema = v.object({
  ...personSchema.entries,
  otherIds: v.optional(v.pipe(v.array(idSchema), v.maxLength(MAX_OTHER_IDS))),
})

export const iterationSchema = v.object({
  id: idSchema,
  number: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(999_999)),
  createdAt: timeSchema,
  note: v.optional(v.string()),
  entry: fileNameSchema,
  files: filesSchema,
  spec: v.optional(
    v.object({ solution: fileNameSchema, testFiles: v.array(fileNameSchema), files: filesSchema }),
  ),
  result: v.optional(sharedResultSchema),
  earlierResults: v.optional(v.pipe(v.array(sharedResultSchema), v.maxLength(MAX_EARLIER_RESULTS))),
  comments: v.array(commentEventSchema),
})
export type SharedIteration = v.InferOutput<typeof iterationSchema>

export const shareSchema = v.object({
  kind: v.literal(SHARE_KIND),
  format: v.picklist([1, SHARE_FORMAT]),
  /** Who wrote the file. `hasLearners` tells a second mentor from a learner who answers. */
  from: v.object({ ...identitySchema.entries, hasLearners: v.optional(v.boolean()) }),
  /** Whose work it holds, if that is someone else: a mentor sends a learner's work back. */
  about: v.optional(v.partial(identitySchema)),
  solutions: v.array(v.object({ exercise: v.string(), iterations: v.array(iterationSchema) })),
})
export type Share = v.InferOutput<typeof shareSchema>
