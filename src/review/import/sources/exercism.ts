// Exercism's downloads, the repositories that it syncs to GitHub, and what a mentor fetches.
import fs from 'node:fs'
import path from 'node:path'
import { UserError } from '../../../base/errors'
import { isFile, isFolder, isInside, realPath, shownPath } from '../../../base/files'
import { notice } from '../../../base/notice'
import { type ExerciseFolder, isFromExercism, readFolder, slugIn } from '../../../exercism/folder'
import { findExercises, isSupport, iterationsIn } from '../../../exercism/search'
import { solutionIn } from '../../../exercism/solution-file'
import { codeIn, specIn } from '../../../exercism/spec'
import { encodingNotices } from '../../../workspace/code'
import type { ImportContext, ImportSource, IncomingAuthor, IncomingIteration } from '../incoming'
import { authorAt } from '../path-names'

/** The folders of one solution: a download, or the numbered iterations of a synced exercise. */
function foldersAt(location: string): ExerciseFolder[] {
  if (!isFolder(location)) return []
  const folder = readFolder(location)
  // Beside class/clock.test.ts may lie the solutions of a whole class, one file each.
  const isOneExercise = folder && (folder.isCertain || folder.sourceFiles.length === 1)
  const folders = isOneExercise ? [folder] : iterationsIn(location)
  return folders.some(isFromExercism) ? folders : []
}

const homeOf = ({ path: folder, number }: ExerciseFolder): string =>
  number === undefined ? folder : path.dirname(folder)

/** Everyone's own downloads look alike. Two handles, or one exercise twice, show a class. */
function holdsAClass(context: ImportContext): boolean {
  const own = findExercises(context.root).folders.filter(
    (folder) => folder.otherAuthor === undefined && isFromExercism(folder),
  )
  const handles = new Set(own.flatMap(({ records }) => records.metadata.handle || []))
  // A second download beside the first, such as `clock (2)`, is still the same person's.
  const places = new Set(own.map((each) => `${path.dirname(homeOf(each))}\0${slugIn(each)}`))
  const isRepeated = places.size > new Set(own.map(slugIn)).size
  const isOnePerson = handles.size === 1 && own.every(({ records }) => records.metadata.handle)
  return handles.size > 1 || (isRepeated && !isOnePerson)
}

const classes = new WeakMap<ImportContext, boolean>()

function authorOf(folder: ExerciseFolder, context: ImportContext): IncomingAuthor {
  if (!classes.has(context)) classes.set(context, holdsAClass(context))
  const isMine = folder.otherAuthor === undefined && !classes.get(context)
  const handle = folder.otherAuthor ?? folder.records.metadata.handle
  if (isMine) return { name: 'me', home: context.root, isMine }
  if (handle) return { name: handle, handle, home: context.root }
  return authorAt(homeOf(folder), [slugIn(folder), 'exercism'], context)
}

function iterationIn(folder: ExerciseFolder, context: ImportContext): IncomingIteration[] {
  const file = path.join(folder.path, solutionIn(folder))
  if (!isFile(file)) {
    context.notify(
      notice(
        'left-out',
        `${shownPath(folder.path)} was left out: it has no ${solutionIn(folder)}.`,
      ),
    )
    return []
  }
  // One numbered folder, named by itself, may still use the spec of another.
  const reading = { within: folder.path === context.root ? homeOf(folder) : context.root }
  try {
    const [code, spec] = [codeIn(folder, reading), specIn(folder, reading)]
    for (const name of Object.keys(code.files))
      context.taken.add(realPath(path.join(folder.path, name)))
    for (const { kind, message } of folder.records.notices)
      context.notify(notice(kind, `${shownPath(folder.path)}: ${message}`))
    for (const each of encodingNotices(folder.path, code.files)) context.notify(each)
    const createdAt = fs.statSync(file).mtime.toISOString()
    const hasSpec = spec.testFiles.length > 0
    return [{ code, spec: hasSpec ? spec : undefined, number: folder.number, createdAt }]
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    context.refuse(error.message)
    return []
  }
}

/** The files in `lib/` beside the exercises are helpers, and not solutions to guess a slug for. */
function holdsHelpers(location: string, { root }: ImportContext): boolean {
  if (location === root || !isSupport(path.basename(location)) || !isFolder(location)) return false
  const around = findExercises(path.dirname(location)).folders.filter(isFromExercism)
  const isBeside = (folder: ExerciseFolder): boolean =>
    path.dirname(homeOf(folder)) === path.dirname(location)
  return around.some(isBeside) && !around.some((folder) => isInside(location, folder.path))
}

export const exercismSource: ImportSource = {
  name: 'exercism',

  claims: (location, context) => holdsHelpers(location, context) || foldersAt(location).length > 0,

  read(location, context) {
    const folders = holdsHelpers(location, context) ? [] : foldersAt(location)
    const otherTrack = folders[0]?.otherTrack
    if (otherTrack !== undefined && location === context.root) {
      context.notify(
        notice('left-out', `${shownPath(location)} belongs to another track (${otherTrack}).`),
      )
    }
    // Numbered folders are one solution, unless someone has numbered their exercises.
    const ours = folders.filter((folder) => folder.otherTrack === undefined)
    const latestOfEach = new Map(ours.map((folder) => [slugIn(folder), folder]))
    return Array.from(latestOfEach, ([slug, latest]) => ({
      author: authorOf(latest, context),
      slug,
      iterations: ours
        .filter((folder) => slugIn(folder) === slug)
        .flatMap((folder) => iterationIn(folder, context)),
    }))
  },
}
