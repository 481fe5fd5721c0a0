// Finds the exercises in a tree of downloads, a learner's repository or the track's own.
import path from 'node:path'
import { listFolder, isFile, isFolder, isInside, realPath } from '../base/files'
import { errorCode } from '../base/errors'
import {
  belongsToReprise,
  type ExerciseFolder,
  liesInTrack,
  numberOf,
  readFolder,
  stemOf,
} from './folder'
import { hasRecords } from './records'

/** A folder that stands among exercises and is not one of ours to run. */
export interface Skipped {
  readonly path: string
  readonly reason: string
}

export interface FolderSearch {
  readonly folders: readonly ExerciseFolder[]
  readonly skipped: readonly Skipped[]
}

const MAX_DEPTH = 8
const IGNORED = /^(\..*|node_modules|build|dist|coverage|target|__\w+__)$/
const SUPPORT = /^(libs?|utils?|helpers?|common|shared|types|@types|typings|src|scripts|bin|docs)$/
const WORKSPACE_AREAS = ['exercises', 'iterations']

/** `lib/lib.ts` is a helper, though it is laid out like a solution without its spec. */
export const isSupport = (name: string): boolean => SUPPORT.test(name)

export function otherTrackReason({ otherTrack }: ExerciseFolder): string {
  return `belongs to another track (${otherTrack}), and Reprise runs only TypeScript`
}

/** With 9 before 10, and without links. */
function foldersIn(folder: string): string[] {
  const isWorkspace = isFile(path.join(folder, 'reprise.json'))
  return listFolder(folder)
    .filter((item) => item.isDirectory() && !IGNORED.test(item.name))
    .map(({ name }) => name)
    .filter((name) => !isWorkspace || !WORKSPACE_AREAS.includes(name))
    .sort((a, b) => (numberOf(a) ?? 0) - (numberOf(b) ?? 0))
    .map((name) => path.join(folder, name))
}

function linksIn(folder: string): string[] {
  return listFolder(folder)
    .filter((item) => item.isSymbolicLink() && !IGNORED.test(item.name))
    .map(({ name }) => path.join(folder, name))
    .filter((link) => isFolder(link) && !isInside(folder, realPath(link)))
}

/** A project's `tests/` has many test files, and none of the code that they test. */
function hasOwnSpec({ testFiles, sourceFiles }: ExerciseFolder): boolean {
  const isTested = (source: string): boolean => testFiles.map(stemOf).includes(stemOf(source))
  return testFiles.length === 1 || sourceFiles.some(isTested)
}

function isLikelyExercise(folder: ExerciseFolder): boolean {
  if (folder.hasRecords) return true
  if (isSupport(folder.name)) return folder.isCertain && folder.testFiles.length > 0
  return folder.isCertain || hasOwnSpec(folder) || liesInTrack(folder)
}

function searchBelow(location: string, depth: number): FolderSearch {
  if (depth === 0 || belongsToReprise(location)) return { folders: [], skipped: [] }
  const searches = [
    ...foldersIn(location).map((child) => ({ child, ...searchAt(child, depth - 1) })),
    // A link may be an exercise, but it is not searched: it could lead in a circle.
    ...linksIn(location).map((child) => ({ child, ...searchAt(child, 0) })),
  ]
  const holdsExercises = searches.some(({ child, folders }) => folders[0]?.path === child)
  const others = searches
    .filter(({ folders, skipped }) => holdsExercises && folders.length + skipped.length === 0)
    .filter(({ child }) => !isSupport(path.basename(child)))
    .map(({ child }) => ({ path: child, reason: 'holds no TypeScript exercise' }))
  return {
    folders: searches.flatMap(({ folders }) => folders),
    skipped: [...searches.flatMap(({ skipped }) => skipped), ...others],
  }
}

function searchAt(location: string, depth: number): FolderSearch {
  try {
    const folder = readFolder(location)
    if (folder?.otherTrack !== undefined) {
      return { folders: [], skipped: [{ path: location, reason: otherTrackReason(folder) }] }
    }
    const itself = folder && isLikelyExercise(folder) ? [folder] : []
    if (itself[0]?.isCertain) return { folders: itself, skipped: [] }
    const below = searchBelow(location, depth)
    return below.folders.length > 0 || itself.length === 0 ? below : { ...below, folders: itself }
  } catch (error) {
    const code = errorCode(error)
    if (code === undefined) throw error
    return { folders: [], skipped: [{ path: location, reason: `cannot be read (${code})` }] }
  }
}

/** The folder itself if it is an exercise, and otherwise those below it. */
export function findExercises(root: string, depth: number = MAX_DEPTH): FolderSearch {
  if (!isFolder(root)) return { folders: [], skipped: [] }
  const folder = readFolder(root)
  if (folder?.isCertain) return { folders: [folder], skipped: [] }
  const below = searchBelow(realPath(root), depth)
  const isOne = below.folders.length === 0 && folder !== undefined && hasOwnSpec(folder)
  return isOne ? { folders: [folder], skipped: [] } : below
}

/** The numbered iterations in the folder of one exercise, the oldest first. */
export function iterationsIn(folder: string): ExerciseFolder[] {
  return foldersIn(folder)
    .filter((child) => numberOf(path.basename(child)) !== undefined)
    .map((child) => readFolder(child))
    .filter((child) => child !== undefined)
}

/** The exercise whose folder is `place`, or lies a little above it. */
export function folderAround(location: string): ExerciseFolder | undefined {
  const start = realPath(location)
  if (belongsToReprise(start)) return undefined
  const here = readFolder(start)
  if (here !== undefined && isLikelyExercise(here)) return here
  const above = ['..', '../..'].map((up) => path.resolve(start, up))
  return (
    above
      // Unlike reading the folder, this needs no right to list it.
      .filter(
        (each) => hasRecords(each) || isFile(path.join(each, `${path.basename(each)}.test.ts`)),
      )
      .map((each) => readFolder(each))
      .find((each) => each !== undefined) ?? (here && hasOwnSpec(here) ? here : undefined)
  )
}
