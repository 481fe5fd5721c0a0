// Reads saved iterations.
import path from 'node:path'
import { entriesOf, isFile, isInside, realPath, shownPath } from '../base/files'
import { readJson } from '../base/json-file'
import { readBytes } from '../base/source-text'
import { UserError } from '../base/user-error'
import type { Candidate, Spec } from '../runner/job'
import { candidateFrom, type Code, decodeFiles, type RawFiles } from './code'
import {
  isTrusted,
  type Iteration,
  ITERATION_FORMAT,
  iterationName,
  RECORD_FILE,
  recordSchema,
  type Result,
  RESULT_FILE,
  RESULT_FORMAT,
  resultSchema,
  SPEC_FOLDER,
  storedName,
} from './iteration'
import type { Workspace } from './workspace'

/** One author's iterations of one exercise. */
export interface History {
  readonly iterations: readonly Iteration[]
  /** What could not be read. Those files are left as they are. */
  readonly damaged: readonly { readonly number: number; readonly problem: string }[]
}

export function historyFolder({ root }: Workspace, author: string, slug: string): string {
  return path.join(root, 'iterations', author, slug)
}

/** Real folders only: a link in someone else's workspace could lead anywhere. */
function foldersIn(folder: string): string[] {
  return entriesOf(folder)
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'))
    .map((entry) => entry.name)
}

export function authorsOf({ root }: Workspace): string[] {
  return foldersIn(path.join(root, 'iterations'))
}

export function slugsOf({ root }: Workspace, author: string): string[] {
  return foldersIn(path.join(root, 'iterations', author))
}

/** The numbers in use, damaged iterations included. */
export function numbersOf(workspace: Workspace, author: string, slug: string): number[] {
  return entriesOf(historyFolder(workspace, author, slug))
    .filter(({ name }) => /^[1-9]\d{0,8}$/.test(name))
    .map(({ name }) => Number(name))
    .sort((a, b) => a - b)
}

/** The path of one of an iteration's files, which must not be a link to somewhere else. */
export function fileInside(folder: string, name: string): string {
  const file = path.join(folder, name)
  if (!isFile(file)) throw new UserError(`${shownPath(file)} is missing.`)
  const home = path.join(realPath(path.dirname(folder)), path.basename(folder))
  if (isInside(home, realPath(file))) return file
  throw new UserError(`${shownPath(file)} is a link that leads out of its iteration.`)
}

export function readResult(folder: string): Result | undefined {
  if (!isFile(path.join(folder, RESULT_FILE))) return undefined
  return readJson(fileInside(folder, RESULT_FILE), resultSchema, RESULT_FORMAT)
}

export function readHistory(workspace: Workspace, author: string, slug: string): History {
  const iterations: Iteration[] = []
  const damaged: { number: number; problem: string }[] = []
  for (const number of numbersOf(workspace, author, slug)) {
    const folder = path.join(historyFolder(workspace, author, slug), String(number))
    const attempt = <T>(read: () => T): T | undefined => {
      try {
        return read()
      } catch (error) {
        if (!(error instanceof UserError)) throw error
        damaged.push({ number, problem: error.message })
        return undefined
      }
    }
    const record = attempt(() => {
      const read = readJson(fileInside(folder, RECORD_FILE), recordSchema, ITERATION_FORMAT)
      for (const name of read.files) fileInside(folder, storedName(name))
      return read
    })
    if (record === undefined) continue
    iterations.push({
      ...record,
      author,
      slug,
      number,
      folder,
      result: attempt(() => readResult(folder)),
    })
  }
  return { iterations, damaged }
}

function readFiles(folder: string, prefix: string, names: readonly string[]): RawFiles {
  return Object.fromEntries(
    names.map((name) => [name, readBytes(fileInside(folder, prefix + storedName(name)))]),
  )
}

export function codeOf({ folder, entry, files }: Iteration): Code {
  return { entry, files: readFiles(folder, '', files) }
}

export function candidateOf(iteration: Iteration): Candidate {
  return candidateFrom(
    iterationName(iteration),
    codeOf(iteration),
    iteration.folder,
    isTrusted(iteration),
  )
}

/** The spec that came with an iteration, if one did. */
export function ownSpecOf(iteration: Iteration): Spec | undefined {
  const { folder, spec } = iteration
  if (spec === undefined) return undefined
  const files = decodeFiles(readFiles(folder, `${SPEC_FOLDER}/`, spec.files))
  const isForeign = !isTrusted(iteration)
  return { ...spec, dialect: 'exercism', files, folder: path.join(folder, SPEC_FOLDER), isForeign }
}
