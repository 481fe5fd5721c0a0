// Exercism's downloads, the repositories that it syncs to GitHub, and what a mentor fetches.
import fs from 'node:fs'
import path from 'node:path'
import { isFile, isFolder, isInside, realPath, shownPath } from '../../../base/files'
import { UserError } from '../../../base/user-error'
import { type ExerciseFolder, isFromExercism, readFolder, slugIn } from '../../../exercism/folder'
import { findExercises, isSupport, iterationsIn } from '../../../exercism/search'
import { encodingNotices } from '../../../workspace/code'
import { solutionIn } from '../../../workspace/exercism-solution'
import { codeIn, specIn } from '../../../workspace/exercism-spec'
import type { IncomingAuthor, IncomingIteration, Search, Source } from '../incoming'
import { authorAt } from '../path-names'

/** The folders of one solution: a download, or the numbered iterations of a synced exercise. */
function foldersAt(place: string): ExerciseFolder[] {
  if (!isFolder(place)) return []
  const folder = readFolder(place)
  // Beside class/clock.test.ts may lie the solutions of a whole class, one file each.
  const isOneExercise = folder && (folder.isCertain || folder.sourceFiles.length === 1)
  const folders = isOneExercise ? [folder] : iterationsIn(place)
  return folders.some(isFromExercism) ? folders : []
}

const homeOf = ({ path: folder, number }: ExerciseFolder): string =>
  number === undefined ? folder : path.dirname(folder)

/** Everyone's own downloads look alike. Two handles, or one exercise twice, show a class. */
function holdsAClass(search: Search): boolean {
  const own = findExercises(search.root).folders.filter(
    (folder) => folder.otherAuthor === undefined && isFromExercism(folder),
  )
  const handles = new Set(own.flatMap(({ records }) => records.metadata.handle || []))
  // A second download beside the first, such as `clock (2)`, is still the same person's.
  const places = new Set(own.map((each) => `${path.dirname(homeOf(each))}\0${slugIn(each)}`))
  const isRepeated = places.size > new Set(own.map(slugIn)).size
  const isOnePerson = handles.size === 1 && own.every(({ records }) => records.metadata.handle)
  return handles.size > 1 || (isRepeated && !isOnePerson)
}

const classes = new WeakMap<Search, boolean>()

function authorOf(folder: ExerciseFolder, search: Search): IncomingAuthor {
  if (!classes.has(search)) classes.set(search, holdsAClass(search))
  const isMine = folder.otherAuthor === undefined && !classes.get(search)
  const handle = folder.otherAuthor ?? folder.records.metadata.handle
  if (isMine) return { name: 'me', home: search.root, isMine }
  if (handle) return { name: handle, handle, home: search.root }
  return authorAt(homeOf(folder), [slugIn(folder), 'exercism'], search)
}

function iterationIn(folder: ExerciseFolder, search: Search): IncomingIteration[] {
  const file = path.join(folder.path, solutionIn(folder))
  if (!isFile(file)) {
    search.notice(`${shownPath(folder.path)} was left out: it has no ${solutionIn(folder)}.`)
    return []
  }
  // One numbered folder, named by itself, may still borrow the spec of another.
  const reading = { within: folder.path === search.root ? homeOf(folder) : search.root }
  try {
    const [code, spec] = [codeIn(folder, reading), specIn(folder, reading)]
    for (const name of Object.keys(code.files))
      search.taken.add(realPath(path.join(folder.path, name)))
    for (const notice of folder.records.notices)
      search.notice(`${shownPath(folder.path)}: ${notice}`)
    for (const notice of encodingNotices(folder.path, code.files)) search.notice(notice)
    const createdAt = fs.statSync(file).mtime.toISOString()
    const hasSpec = spec.testFiles.length > 0
    return [{ code, spec: hasSpec ? spec : undefined, number: folder.number, createdAt }]
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    search.refuse(error.message)
    return []
  }
}

/** The files in `lib/` beside the exercises are helpers, and not solutions to guess a slug for. */
function holdsHelpers(place: string, { root }: Search): boolean {
  if (place === root || !isSupport(path.basename(place)) || !isFolder(place)) return false
  const around = findExercises(path.dirname(place)).folders.filter(isFromExercism)
  const isBeside = (folder: ExerciseFolder): boolean =>
    path.dirname(homeOf(folder)) === path.dirname(place)
  return around.some(isBeside) && !around.some((folder) => isInside(place, folder.path))
}

export const exercismSource: Source = {
  name: 'exercism',

  claims: (place, search) => holdsHelpers(place, search) || foldersAt(place).length > 0,

  read(place, search) {
    const folders = holdsHelpers(place, search) ? [] : foldersAt(place)
    const otherTrack = folders[0]?.otherTrack
    if (otherTrack !== undefined && place === search.root) {
      search.notice(`${shownPath(place)} belongs to another track (${otherTrack}).`)
    }
    // Numbered folders are one solution, unless someone has numbered their exercises.
    const ours = folders.filter((folder) => folder.otherTrack === undefined)
    const latestOfEach = new Map(ours.map((folder) => [slugIn(folder), folder]))
    return Array.from(latestOfEach, ([slug, latest]) => ({
      author: authorOf(latest, search),
      slug,
      iterations: ours
        .filter((folder) => slugIn(folder) === slug)
        .flatMap((folder) => iterationIn(folder, search)),
    }))
  },
}
