// remarks/: what this mentor says again and again, one file for each remark.
import fs from 'node:fs'
import path from 'node:path'
import * as v from 'valibot'
import { namesIn } from '../base/files'
import { fingerprint } from '../base/hash'
import { jsonText, readJson } from '../base/json-file'
import { UserError } from '../base/errors'
import { createFile } from './atomic'
import { bodySchema } from './comments'
import type { Workspace } from './workspace'

const REMARK_FORMAT = 1
const MAX_TITLE_LENGTH = 100

const remarkSchema = v.object({
  format: v.literal(REMARK_FORMAT),
  /** Without one, it is offered for every exercise. */
  exercise: v.optional(v.string()),
  title: v.string(),
  body: bodySchema,
})
export type OwnRemark = Omit<v.InferOutput<typeof remarkSchema>, 'format'>

const folderOf = ({ root }: Workspace): string => path.join(root, 'remarks')

export interface OwnRemarks {
  readonly remarks: readonly (OwnRemark & { readonly id: string })[]
  readonly problems: readonly string[]
}

export function readRemarks(workspace: Workspace): OwnRemarks {
  const problems: string[] = []
  const remarks = namesIn(folderOf(workspace))
    .filter((name) => name.endsWith('.json'))
    .flatMap((name) => {
      try {
        const file = path.join(folderOf(workspace), name)
        const { exercise, title, body } = readJson(file, remarkSchema, REMARK_FORMAT)
        return [{ id: path.basename(name, '.json'), exercise, title, body }]
      } catch (error) {
        if (!(error instanceof UserError)) throw error
        problems.push(error.message)
        return []
      }
    })
  return { remarks: remarks.sort((a, b) => a.title.localeCompare(b.title)), problems }
}

/** Keeping the same remark twice changes nothing, and another of the same title replaces none. */
export function keepRemark(workspace: Workspace, { exercise, body, ...remark }: OwnRemark): void {
  const title = remark.title.trim()
  if (title === '' || title.length > MAX_TITLE_LENGTH) {
    throw new UserError(`Give the remark a title of 1 to ${MAX_TITLE_LENGTH} characters.`)
  }
  const stored = { format: REMARK_FORMAT, exercise, title, body }
  createFile(path.join(folderOf(workspace), `${fingerprint(stored)}.json`), jsonText(stored))
}

export function dropRemark(workspace: Workspace, id: string): void {
  const remark = readRemarks(workspace).remarks.find((each) => each.id === id)
  if (remark !== undefined) fs.rmSync(path.join(folderOf(workspace), `${remark.id}.json`))
}
