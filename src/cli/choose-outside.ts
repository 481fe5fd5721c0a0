// What `<exercise>` can name outside the track.
import path from 'node:path'
import { isFile, isFolder, namesIn, shownPath } from '../base/files'
import { UserError } from '../base/user-error'
import { count } from '../base/words'
import { type ExerciseFolder, isFromExercism, slugIn } from '../exercism/folder'
import { findExercises, folderAround, iterationsIn, type FolderSearch } from '../exercism/search'
import { inline } from '../terminal/text'
import { solutionName } from '../track/exercise'
import { exerciseFolders } from '../track/track'
import type { Assignment } from '../workspace/assignment'
import { exercismAssignment } from '../workspace/exercism-assignment'
import { importedAssignment } from '../workspace/imported-assignment'
import { findWorkspace, solutionFolder } from '../workspace/workspace'
import { asSlug, slugAt } from './choose-exercise'

/** Unasked, only what lies just below is looked at: `<slug>/`, or `<slug>/<n>/`. */
const IMPLIED_DEPTH = 2

/** In the folder that holds an exercise's synced iterations, the latest stands for them all. */
const exerciseAt = (location: string): ExerciseFolder | undefined =>
  folderAround(location) ?? iterationsIn(location).findLast(({ isCertain }) => isCertain)

/** A bare slug means our exercise once the user has started that, whatever folder is here. */
function isStartedHere(typed: string): boolean {
  const workspace = findWorkspace()
  return (
    workspace !== undefined &&
    exerciseFolders(workspace.root).has(typed) &&
    isFile(path.join(solutionFolder(workspace, typed), solutionName(typed)))
  )
}

function folderNamed(typed: string | undefined): ExerciseFolder | undefined {
  if (typed === undefined) return exerciseAt('.')
  if (isFile(typed)) return /\.[cm]?ts$/.test(typed) ? folderAround(path.dirname(typed)) : undefined
  if (!isFolder(typed)) {
    const here = exerciseAt('.')
    return here && isFromExercism(here) && slugIn(here) === asSlug(typed) ? here : undefined
  }
  const folder = exerciseAt(typed)
  if (folder === undefined || !exerciseFolders(findWorkspace()?.root).has(typed)) return folder
  // ./clock may be a copy of our own working copy, or the same exercise in another language.
  if (folder.otherTrack !== undefined || !isFromExercism(folder)) return undefined
  if (!isStartedHere(typed)) return folder
  const hint = `${typed} is your working copy. For the Exercism folder here, write .${path.sep}${typed}`
  process.stderr.write(`${inline(hint)}\n`)
  return undefined
}

export function findExternal(typed: string | undefined): Assignment | undefined {
  const folder = folderNamed(typed)
  return folder && exercismAssignment(folder, findWorkspace() ?? findWorkspace(folder.path))
}

export function findImported(typed: string | undefined): Assignment | undefined {
  const workspace = findWorkspace()
  const slug = slugAt(typed ?? '.', workspace) ?? asSlug(typed ?? '')
  return workspace && importedAssignment(workspace, slug)
}

/** The exercises in a folder of them. Nothing, if the word names one exercise or none. */
export function findCollection(typed: string | undefined): FolderSearch | undefined {
  const location = typed ?? '.'
  if (!isFolder(location) || (typed !== undefined && isStartedHere(typed))) return undefined
  if (folderAround(location)?.isCertain) return undefined
  const search = findExercises(location, typed === undefined ? IMPLIED_DEPTH : undefined)
  const [first] = search.folders
  if (first === undefined || first.path === folderAround(location)?.path) return undefined
  const isOurSlug = typed !== undefined && exerciseFolders(findWorkspace()?.root).has(typed)
  if (isOurSlug && !search.folders.some(isFromExercism)) return undefined
  const isJustBelow = ({ path: folder, number }: ExerciseFolder): boolean =>
    number !== undefined || path.dirname(folder) === process.cwd()
  const isPlain = search.folders.some((each) => isFromExercism(each) && isJustBelow(each))
  return typed !== undefined || isPlain ? search : undefined
}

/** For a folder that no command can take as one exercise. */
export function whyNotAnExercise(typed: string | undefined): UserError | undefined {
  const collection = findCollection(typed)
  const [first] = collection?.folders ?? []
  if (collection && first) {
    return new UserError(
      `${typed ?? 'This folder'} holds ${count(collection.folders.length, 'exercise')}. ` +
        `Name one, such as ${shownPath(first.path)}. Only \`reprise test\` takes them all.`,
    )
  }
  if (typed === undefined || !isFolder(typed)) return undefined
  const [skipped] = findExercises(typed).skipped
  const foreignSpec = namesIn(typed).find((name) => /(test|spec)s?\.(?!ts$|json$)\w+$/i.test(name))
  const cause = skipped
    ? `${shownPath(skipped.path)} ${skipped.reason}.`
    : foreignSpec
      ? `Its tests, ${foreignSpec}, are in another language.`
      : 'An exercise has <slug>.ts, and usually <slug>.test.ts.'
  return new UserError(`There is no TypeScript exercise in ${typed}. ${cause}`)
}
