// Writes iterations.
import { randomUUID } from 'node:crypto'
import path from 'node:path'
import { jsonText, NewerFormatError } from '../base/json-file'
import { UserError } from '../base/user-error'
import { type Spec, specHash } from '../runner/job'
import { createFolder, keepCopy, replaceFile } from './atomic'
import { type Code, hashOfCode } from './code'
import { codeOf, historyFolder, numbersOf, readHistory, readResult } from './history'
import {
  type Iteration,
  ITERATION_FORMAT,
  type IterationRecord,
  RECORD_FILE,
  type Result,
  RESULT_FILE,
  SPEC_FOLDER,
  storedName,
} from './iteration'
import type { Workspace } from './workspace'

export interface Draft extends Partial<
  Pick<IterationRecord, 'id' | 'createdAt' | 'note' | 'origin'>
> {
  readonly author: string
  readonly slug: string
  readonly code: Code
  /** The spec that judges it. One that is not the track's is stored with the iteration. */
  readonly spec?: Spec
  readonly result?: Result
  /** The number to take if it is free. By default, the next one. */
  readonly number?: number
}

export interface Saved {
  readonly iteration: Iteration
  /** False if it was there already. */
  readonly isNew: boolean
}

/** Finds the saved iteration that makes a draft needless. */
export type FindTwin = (saved: readonly Iteration[], draft: Draft) => Iteration | undefined

export const sameAsAny: FindTwin = (saved, { code }) => {
  const hash = hashOfCode(code)
  return saved.findLast((iteration) => hashOfCode(codeOf(iteration)) === hash)
}

/** Going back to an earlier design is a step worth keeping, so only the latest counts. */
export const sameAsLatest: FindTwin = (saved, draft) => sameAsAny(saved.slice(-1), draft)

function layOut(draft: Draft): { record: IterationRecord; files: Map<string, string | Buffer> } {
  const { code, spec, result } = draft
  const own = spec?.dialect === 'exercism' && spec.testFiles.length > 0 ? spec : undefined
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
  if (result) files.set(RESULT_FILE, jsonText(result))
  for (const [name, bytes] of Object.entries(code.files)) files.set(storedName(name), bytes)
  for (const [name, text] of Object.entries(own?.files ?? {})) {
    files.set(`${SPEC_FOLDER}/${storedName(name)}`, text)
  }
  return { record, files }
}

/** Safe against a kill, and against other processes: a number goes to whoever renames first. */
export function saveIteration(workspace: Workspace, draft: Draft, findTwin: FindTwin): Saved {
  const { author, slug, result } = draft
  const { record, files } = layOut(draft)
  for (;;) {
    // Read before the history, so that a twin which arrives in between takes our number.
    const taken = numbersOf(workspace, author, slug)
    const twin = findTwin(readHistory(workspace, author, slug).iterations, draft)
    if (twin !== undefined) return { iteration: twin, isNew: false }

    const number =
      draft.number && !taken.includes(draft.number) ? draft.number : (taken.at(-1) ?? 0) + 1
    const folder = path.join(historyFolder(workspace, author, slug), String(number))
    if (createFolder(folder, files)) {
      return { iteration: { ...record, author, slug, number, folder, result }, isNew: true }
    }
  }
}

/** Stores a newer verdict. A damaged one is kept as a copy, and a newer format is left alone. */
export function recordResult(iteration: Iteration, result: Result): Iteration {
  const file = path.join(iteration.folder, RESULT_FILE)
  try {
    if (jsonText(readResult(iteration.folder) ?? null) === jsonText(result)) return iteration
  } catch (error) {
    if (error instanceof NewerFormatError) return iteration
    if (!(error instanceof UserError)) throw error
    keepCopy(file)
  }
  replaceFile(file, jsonText(result))
  return { ...iteration, result }
}
