// mutants.json: the mutants that no test should reject, each with the reason.
import path from 'node:path'
import * as v from 'valibot'
import { isFile } from '../../base/files'
import { readJson } from '../../base/json-file'
import type { Exercise } from '../../track/exercise'

export const MUTANTS_FILE = 'mutants.json'
const MUTANTS_FORMAT = 1

const equivalentSchema = v.object({
  /** `3-single-minutes` */
  reference: v.string(),
  reason: v.pipe(v.string(), v.trim(), v.nonEmpty('say why no test can tell the difference')),
  changes: v.array(v.string()),
})
const fileSchema = v.object({
  format: v.literal(MUTANTS_FORMAT),
  equivalent: v.array(equivalentSchema),
})

export type Equivalent = v.InferOutput<typeof equivalentSchema>

export function equivalentsOf({ folder }: Exercise): Equivalent[] {
  const file = path.join(folder, MUTANTS_FILE)
  return isFile(file) ? readJson(file, fileSchema, MUTANTS_FORMAT).equivalent : []
}
