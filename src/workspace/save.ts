// Writes iterations.
import { randomUUID } from 'node:crypto'
import path from 'node:path'
import { shownPath } from '../base/files'
import { shortHash } from '../base/hash'
import { jsonText } from '../base/json-file'
import { UserError } from '../base/errors'
import { type Spec, specHash } from '../runner/job'
import { createFolder, exclusively } from './atomic'
import { type RawCode, hashOfCode } from './code'
import { type History, historyFolder, readHistory } from './history'
import {
  type Iteration,
  ITERATION_FORMAT,
  type IterationRecord,
  RECORD_FILE,
  type Result,
  SPEC_FOLDER,
  storedName,
} from './iteration'
import { codeOf } from './iteration-files'
import { checkLimits, LimitError, MAX_ITERATIONS } from './limits'
import { latestResults } from './results'
import { revisionName } from './revisions'
import { upgradeFormat, type Workspace } from './workspace'

export interface Draft extends Partial<
  Pick<IterationRecord, 'id' | 'createdAt' | 'note' | 'origin'>
> {
  readonly author: string
  readonly slug: string
  readonly code: RawCode
  /** The spec that judges it. One that is not the track's is stored with the iteration. */
  readonly spec?: Spec
  readonly result?: Result
  readonly earlierResults?: readonly Result[]
  /** The number to take if it is free. By default, the next one. */
  readonly number?: number
}

export interface Saved {
  readonly iteration: Iteration
  /** False if it was there already. */
  readonly isNew: boolean
}

/** Finds the saved iteration that makes a draft needless. */
export type FindDuplicate = (saved: readonly Iteration[], draft: Draft) => Iteration | undefined

export const sameAsAny: FindDuplicate = (saved, { code }) => {
  const hash = hashOfCode(code)
  return saved.findLast((iteration) => hashOfCode(codeOf(iteration)) === hash)
}

/** Going back to an earlier design is a step worth keeping, so only the latest counts. */
export const sameAsLatest: FindDuplicate = (saved, draft) => sameAsAny(saved.slice(-1), draft)

export const isStoredWithCode = ({ dialect, testFiles }: Spec): boolean =>
  dialect === 'exercism' && testFiles.length > 0

const resultsOf = ({ result, earlierResults = [] }: Draft): Result[] =>
  result === undefined ? [] : [...earlierResults, result]

function layOut(draft: Draft): { record: IterationRecord; files: Map<string, string | Buffer> } {
  const { code, spec, result } = draft
  const own = spec && isStoredWithCode(spec) ? spec : undefined
  const record: IterationRecord = {
    format: ITERATION_FORMAT,
    id: draft.id ?? randomUUID(),
    createdAt: draft.createdAt ?? new Date().toISOString(),
    note: draft.note,
    entry: code.entry,
    files: Object.keys(code.files),
    specHash: spec ? specHash(spec) : result?.specHash,
    spec: own && {
      solution: own.solution,
      testFiles: [...own.testFiles],
      files: Object.keys(own.files),
    },
    origin: draft.origin,
  }
  const files = new Map<string, string | Buffer>([[RECORD_FILE, jsonText(record)]])
  for (const [position, text] of resultsOf(draft).map(jsonText).entries()) {
    files.set(revisionName('result', position, text), text)
  }
  for (const [name, bytes] of Object.entries(code.files)) files.set(storedName(name), bytes)
  for (const [name, text] of Object.entries(own?.files ?? {})) {
    files.set(`${SPEC_FOLDER}/${storedName(name)}`, text)
  }
  return { record, files }
}

function numberFor({ iterations, damaged }: History, draft: Draft): number {
  const taken = [...iterations, ...damaged].map(({ number }) => number)
  return draft.number && !taken.includes(draft.number) ? draft.number : Math.max(0, ...taken) + 1
}

/** Safe against a kill, against other processes, and against other machines. */
export function saveIteration(
  workspace: Workspace,
  draft: Draft,
  findDuplicate: FindDuplicate,
): Saved {
  const { author, slug } = draft
  checkLimits(draft)
  const { record, files } = layOut(draft)
  const parent = historyFolder(workspace, author, slug)
  return exclusively(parent, () => {
    const history = readHistory(workspace, author, slug)
    const duplicate = findDuplicate(history.iterations, draft)
    if (duplicate !== undefined) return { iteration: duplicate, isNew: false }
    // An import has been checked as a whole, and must not stop half-way.
    if (draft.origin === undefined && history.iterations.length >= MAX_ITERATIONS) {
      throw new LimitError(
        `Nothing was saved, because ${slug} has reached the limit of ${MAX_ITERATIONS} iterations. ` +
          `Move some old ones out of ${shownPath(parent)}.`,
      )
    }

    const number = numberFor(history, draft)
    // Another machine may give out this number too. With the hash, the folders still differ.
    const hash = shortHash(Array.from(files, ([name, content]) => [name, String(content)]))
    const folder = path.join(parent, `${number}-${hash}`)
    upgradeFormat(workspace)
    if (!createFolder(folder, files)) {
      throw new UserError(`${shownPath(folder)} is in the way. Move it away, and try again.`)
    }
    const place = { author, slug, number, folder, copies: [] }
    return { iteration: { ...record, ...place, ...latestResults(resultsOf(draft)) }, isNew: true }
  })
}
