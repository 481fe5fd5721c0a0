// Which challenges a piece of code has met. A record goes by the hash of the code, so it can be
// written before that code is saved as an iteration. No file is ever changed.
import path from 'node:path'
import * as v from 'valibot'
import { UserError } from '../base/errors'
import { namesIn } from '../base/files'
import { shortHash } from '../base/hash'
import { jsonText, readJson } from '../base/json-file'
import { createFile } from './atomic'
import type { Workspace } from './workspace'

const RECORD_FORMAT = 1

const recordSchema = v.object({
  format: v.literal(RECORD_FORMAT),
  codeHash: v.string(),
  /** Ids. A challenge in neither list was not checked, or the check could not tell. */
  met: v.array(v.string()),
  open: v.array(v.string()),
})

export type ChallengeRecord = Omit<v.InferOutput<typeof recordSchema>, 'format'>

export interface SolutionId {
  readonly author: string
  readonly slug: string
}

export const challengeFolder = ({ root }: Workspace, { author, slug }: SolutionId): string =>
  path.join(root, 'challenges', author, slug)

/** One that cannot be read is left as it is. Checking the same code again writes a new one. */
export function readChallengeRecords(
  workspace: Workspace,
  solution: SolutionId,
): ChallengeRecord[] {
  const folder = challengeFolder(workspace, solution)
  return namesIn(folder)
    .filter((name) => name.endsWith('.json'))
    .flatMap((name) => {
      try {
        return [readJson(path.join(folder, name), recordSchema, RECORD_FORMAT)]
      } catch (error) {
        if (error instanceof UserError) return []
        throw error
      }
    })
}

/** All that is known of one piece of code. What it has met once stays met. */
export function recordFor(records: readonly ChallengeRecord[], codeHash: string): ChallengeRecord {
  const own = records.filter((record) => record.codeHash === codeHash)
  const met = new Set(own.flatMap((record) => record.met))
  const open = new Set(own.flatMap((record) => record.open).filter((id) => !met.has(id)))
  return { codeHash, met: [...met], open: [...open] }
}

/** Writes nothing if the record says nothing new. */
export function addChallengeRecord(
  workspace: Workspace,
  solution: SolutionId,
  { codeHash, met, open }: ChallengeRecord,
): void {
  const known = recordFor(readChallengeRecords(workspace, solution), codeHash)
  const isKnown =
    met.every((id) => known.met.includes(id)) &&
    open.every((id) => known.met.includes(id) || known.open.includes(id))
  if (isKnown) return
  const text = jsonText({ format: RECORD_FORMAT, codeHash, met, open })
  const folder = challengeFolder(workspace, solution)
  // Only a damaged record can have this name already.
  for (let name = shortHash(text); !createFile(path.join(folder, `${name}.json`), text);)
    name = shortHash(name)
}
