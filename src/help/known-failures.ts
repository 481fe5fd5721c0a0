// mistakes/failures.json: how each mistake fails. `reprise verify --record` writes it, so that a
// diagnosis takes no run of its own.
import path from 'node:path'
import * as v from 'valibot'
import { isFile } from '../base/files'
import { readJson } from '../base/json-file'
import type { Exercise } from '../track/exercise'
import { failureSchema } from './failures'

export const FAILURES_FILE = 'mistakes/failures.json'
export const FAILURES_FORMAT = 1

const knownFailuresSchema = v.object({
  format: v.literal(FAILURES_FORMAT),
  /** Under any other spec, the same failures could mean something else. */
  specHash: v.string(),
  /** Where the stub fails without throwing, as with a type that is left to write. */
  stub: v.optional(v.record(v.string(), failureSchema), {}),
  /** By the name of the mistake's file. */
  mistakes: v.record(v.string(), v.record(v.string(), failureSchema)),
})

export type KnownFailures = v.InferOutput<typeof knownFailuresSchema>

export function readKnownFailures({ folder }: Exercise): KnownFailures | undefined {
  const file = path.join(folder, FAILURES_FILE)
  return isFile(file) ? readJson(file, knownFailuresSchema, FAILURES_FORMAT) : undefined
}

/** JSON with one line for each failure, so that a change is easy to read in a diff. */
export function knownFailuresText(known: KnownFailures): string {
  const text = JSON.stringify(known, null, 2)
  return `${text.replace(/\{\n +"answer"[^]*?\n +\}/g, (failure) => failure.replace(/\n */g, ' '))}\n`
}
