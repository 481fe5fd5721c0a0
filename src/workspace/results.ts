// The verdicts that an iteration has had. A run adds one, and none is ever replaced.
import path from 'node:path'
import * as v from 'valibot'
import { UserError } from '../base/errors'
import { folded } from '../base/files'
import { jsonText, readJson } from '../base/json-file'
import { createFile } from './atomic'
import { type Iteration, type Result, RESULT_FORMAT, resultSchema, storedName } from './iteration'
import { fileInside } from './iteration-files'
import { addRevision, type ResultKind, revisionName, revisionsIn } from './revisions'
import { upgradeFormat, type Workspace } from './workspace'

export type Results = Pick<Iteration, 'result' | 'earlierResults'>

/** Keeps the latest for each spec. A run here counts for more than a claim, whichever came last. */
export function latestResults(all: readonly Result[]): Results {
  const ordered = all.toSorted((a, b) => Number(!a.claimed) - Number(!b.claimed))
  const earlierResults = ordered.filter(
    ({ specHash }, index) =>
      specHash !== undefined &&
      index < ordered.length - 1 &&
      !ordered.slice(index + 1).some((later) => later.specHash === specHash),
  )
  return { result: ordered.at(-1), earlierResults }
}

/** A file that cannot be read is a `problem` only until a later run has given a verdict. */
export function readResults(
  folders: readonly string[],
  codeFiles: readonly string[],
  kind: ResultKind = 'result',
): Results & { readonly problem?: string } {
  // A helper may have any name, and must not pass for a verdict.
  const code = new Set(codeFiles.map((name) => folded(storedName(name))))
  const all: Result[] = []
  let problem: string | undefined
  for (const folder of folders) {
    for (const name of revisionsIn(folder, kind).filter((each) => !code.has(folded(each)))) {
      try {
        all.push(readJson(fileInside(folder, name), resultSchema, RESULT_FORMAT))
        problem = undefined
      } catch (error) {
        if (!(error instanceof UserError)) throw error
        problem = error.message
      }
    }
  }
  return { ...latestResults(all), problem }
}

export interface RecordOptions {
  /** This process has just saved the iteration, so no other machine has it yet. */
  readonly isNew?: boolean
  readonly kind?: ResultKind
}

export function recordResult(
  workspace: Workspace,
  iteration: Iteration,
  result: Result,
  { isNew = false, kind = 'result' }: RecordOptions = {},
): Iteration {
  const { folder, copies, files } = iteration
  const { problem, ...known } = readResults([...copies, folder], files, kind)
  // Parsed, so that the fields are in the order in which they are read back.
  const text = jsonText(v.parse(resultSchema, result))
  if (problem === undefined && text === jsonText(known.result ?? null))
    return { ...iteration, ...known }
  upgradeFormat(workspace)
  const isFirst = isNew && createFile(path.join(folder, revisionName(kind, 0, text)), text)
  if (!isFirst) addRevision(folder, kind, text)
  return {
    ...iteration,
    ...latestResults([...known.earlierResults, known.result ?? [], result].flat()),
  }
}
