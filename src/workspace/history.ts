// Finds the saved iterations.
import path from 'node:path'
import { listFolder, isFile, namesIn } from '../base/files'
import { readJson } from '../base/json-file'
import { UserError } from '../base/errors'
import { hashOfCode } from './code'
import {
  type Iteration,
  ITERATION_FORMAT,
  type IterationRecord,
  RECORD_FILE,
  recordSchema,
  storedName,
} from './iteration'
import { codeOf, fileInside } from './iteration-files'
import { byFolder, numbered, type Unnumbered } from './numbering'
import { readResults } from './results'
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
  return listFolder(folder)
    .filter((item) => item.isDirectory() && !item.name.startsWith('.'))
    .map((item) => item.name)
}

export function authorsOf({ root }: Workspace): string[] {
  return foldersIn(path.join(root, 'iterations'))
}

export function slugsOf({ root }: Workspace, author: string): string[] {
  return foldersIn(path.join(root, 'iterations', author))
}

/** `3`, `3-9f2c41ab`, or either as a sync program has renamed it. */
const NUMBERED = /^[1-9]\d{0,8}(?!\d)/
const OUR_NAME = /^\d+(-[0-9a-f]{8})?$/

export function isIterationFolder(folder: string): boolean {
  const name = path.basename(folder)
  return NUMBERED.test(name) && (OUR_NAME.test(name) || isFile(path.join(folder, RECORD_FILE)))
}

/** Those of damaged iterations too. */
export function iterationFolders(workspace: Workspace, author: string, slug: string): string[] {
  const parent = historyFolder(workspace, author, slug)
  return namesIn(parent)
    .map((name) => path.join(parent, name))
    .filter(isIterationFolder)
}

interface Stored extends Unnumbered {
  readonly record?: IterationRecord
  readonly problem?: string
  readonly copies: string[]
}

function readStored(folder: string): Stored {
  const place = { folder, wanted: parseInt(path.basename(folder), 10), copies: [] }
  try {
    const record = readJson(fileInside(folder, RECORD_FILE), recordSchema, ITERATION_FORMAT)
    for (const name of record.files) fileInside(folder, storedName(name))
    return { ...place, record, createdAt: record.createdAt }
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    return { ...place, problem: error.message, createdAt: undefined }
  }
}

function isSameIteration(a: Stored, b: Stored): boolean {
  if (a.record === undefined || a.record.id !== b.record?.id) return false
  const [first, second] = [
    { ...a, ...a.record },
    { ...b, ...b.record },
  ]
  try {
    return hashOfCode(codeOf(first)) === hashOfCode(codeOf(second))
  } catch (error) {
    // Code that cannot be read is reported when it is opened, and must not hide the rest.
    if (error instanceof UserError) return false
    throw error
  }
}

/** A sync program may copy a folder, and two machines may each import the same iteration. */
function withoutCopies(all: readonly Stored[]): Stored[] {
  const kept: Stored[] = []
  for (const each of all.toSorted(byFolder)) {
    // A bare number is from format 1, where every folder had its number to itself.
    const mayBeCopy = path.basename(each.folder) !== String(each.wanted)
    const original = mayBeCopy ? kept.find((other) => isSameIteration(other, each)) : undefined
    if (original === undefined) kept.push(each)
    else original.copies.push(each.folder)
  }
  return kept
}

export function readHistory(workspace: Workspace, author: string, slug: string): History {
  const stored = withoutCopies(iterationFolders(workspace, author, slug).map(readStored))
  const iterations: Iteration[] = []
  const damaged: { number: number; problem: string }[] = []
  for (const [number, { folder, copies, record, problem }] of numbered(stored)) {
    if (problem !== undefined) damaged.push({ number, problem })
    if (record === undefined) continue
    const { problem: unread, ...results } = readResults([...copies, folder], record.files)
    if (unread !== undefined) damaged.push({ number, problem: unread })
    iterations.push({ ...record, ...results, author, slug, number, folder, copies })
  }
  return { iterations, damaged }
}
