// <iteration>/comments/: one file for each thing that anyone said or did. A file never changes,
// so two writers cannot lose each other's work, and merging is copying what is missing.
import path from 'node:path'
import * as v from 'valibot'
import { isFile, namesIn } from '../base/files'
import { jsonText, readJson } from '../base/json-file'
import { UserError } from '../base/errors'
import { createFile } from './atomic'
import { idSchema, personSchema } from './authors'
import { COMMENTS_FOLDER, fileNameSchema, type Iteration } from './iteration'
import { fileInside } from './iteration-files'

const COMMENT_FORMAT = 2
export const MAX_COMMENT_LENGTH = 20_000

export const timeSchema = v.pipe(
  v.string(),
  v.isoTimestamp('it is no time'),
  v.check((time) => !Number.isNaN(Date.parse(time)), 'it is no time'),
  v.transform((time) => new Date(time).toISOString()),
)
export const bodySchema = v.pipe(
  v.string(),
  v.maxLength(MAX_COMMENT_LENGTH, `the limit is ${MAX_COMMENT_LENGTH} characters`),
)
const lineSchema = v.pipe(v.number(), v.integer(), v.minValue(1))

export const linesSchema = v.object({ file: fileNameSchema, start: lineSchema, end: lineSchema })
export type Lines = v.InferOutput<typeof linesSchema>

const signed = { id: idSchema, by: personSchema, createdAt: timeSchema }
/** `after` is the events that its writer had seen. Clocks differ, so they decide nothing. */
const afterOthers = { ...signed, after: v.array(idSchema) }
const inThread = { ...signed, thread: idSchema, after: v.array(idSchema) }

export const commentEventSchema = v.variant('kind', [
  v.object({
    kind: v.literal('comment'),
    ...signed,
    body: bodySchema,
    lines: v.optional(v.object({ ...linesSchema.entries, quote: bodySchema })),
    /** The id of a challenge that it sets. */
    challenge: v.optional(v.pipe(v.string(), v.maxLength(100))),
  }),
  v.object({ kind: v.literal('reply'), ...inThread, body: bodySchema }),
  v.object({ kind: v.literal('resolve'), ...inThread }),
  v.object({ kind: v.literal('reopen'), ...inThread }),
  v.object({ kind: v.literal('withdraw'), ...signed, message: idSchema }),
  v.object({ kind: v.literal('edit'), ...afterOthers, message: idSchema, body: bodySchema }),
  v.object({ kind: v.literal('approve'), ...afterOthers }),
  v.object({ kind: v.literal('seen'), ...afterOthers }),
])
export type CommentEvent = v.InferOutput<typeof commentEventSchema>

/** The oldest format that has this kind of event, so that an older Reprise reads all that it can. */
export const formatOf = ({ kind }: CommentEvent): 1 | 2 =>
  ['edit', 'approve', 'seen'].includes(kind) ? 2 : 1

/** A comment or a reply that has not been deleted. */
export const isMessage = (event: CommentEvent): boolean =>
  (event.kind === 'comment' || event.kind === 'reply') && event.body !== ''

const storedSchema = v.pipe(
  v.looseObject({ format: v.picklist([1, COMMENT_FORMAT]) }),
  v.transform((stored): unknown => stored),
  commentEventSchema,
)

export interface CommentLog {
  readonly events: readonly CommentEvent[]
  /** Why some file could not be read. It is left as it is. */
  readonly problems: readonly string[]
}

type IterationFolders = Pick<Iteration, 'folder' | 'copies'>

function commentFiles({ folder, copies }: IterationFolders): { folder: string; name: string }[] {
  return [folder, ...copies].flatMap((each) =>
    namesIn(path.join(each, COMMENTS_FOLDER))
      .filter((name) => name.endsWith('.json'))
      .map((name) => ({ folder: each, name })),
  )
}

export function commentIdsOf(iteration: IterationFolders): string[] {
  return commentFiles(iteration).map(({ name }) => path.basename(name, '.json'))
}

export function readComments(iteration: IterationFolders): CommentLog {
  const events = new Map<string, CommentEvent>()
  const problems: string[] = []
  for (const { folder, name } of commentFiles(iteration)) {
    try {
      const file = fileInside(folder, `${COMMENTS_FOLDER}/${name}`)
      const event = readJson(file, storedSchema, COMMENT_FORMAT)
      events.set(event.id, event)
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      problems.push(error.message)
    }
  }
  return { events: [...events.values()], problems }
}

/** It is on disk when this returns. False if it was there already. */
export function storeComment({ folder, copies }: IterationFolders, event: CommentEvent): boolean {
  const checked = v.parse(commentEventSchema, event)
  const fileIn = (each: string): string => path.join(each, COMMENTS_FOLDER, `${checked.id}.json`)
  if (copies.map(fileIn).some(isFile)) return false
  const file = fileIn(folder)
  return createFile(file, jsonText({ format: formatOf(checked), ...checked }))
}
