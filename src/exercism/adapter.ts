// All that the resolver asks about Exercism: whether a word names one of its folders.
import path from 'node:path'
import { isFile, isFolder, namesIn, shownPath } from '../base/files'
import { notice } from '../base/notice'
import { warn } from '../base/warnings'
import type { Assignment, Collection, CollectionItem } from '../evaluate/assignment'
import { withConsent } from '../evaluate/target'
import { fileTarget } from '../evaluate/load-target'
import type { Exercise } from '../track/exercise'
import { findExercise } from '../track/track'
import { findWorkspace } from '../workspace/workspace'
import { exercismAssignment, folderTarget, specFor } from './assignment'
import { type ExerciseFolder, isFromExercism, slugIn } from './folder'
import { findExercises, folderAround, iterationsIn } from './search'

/** What the resolver knows of the word already. */
export interface Query {
  /** Nothing means the current folder. */
  readonly word: string | undefined
  /** The word as a slug, with its case and any trailing slash removed. */
  readonly slug: string | undefined
  /** Whether the word is exactly the slug of one of our exercises, and whether that is started. */
  readonly inTrack: 'no' | 'new' | 'started'
}

/** Unasked, only what lies just below is looked at: `<slug>/`, or `<slug>/<n>/`. */
const IMPLIED_DEPTH = 2

/** In the folder that holds an exercise's synced iterations, the latest stands for them all. */
const exerciseAt = (location: string): ExerciseFolder | undefined =>
  folderAround(location) ?? iterationsIn(location).findLast(({ isCertain }) => isCertain)

function folderNamed({ word, slug, inTrack }: Query): ExerciseFolder | undefined {
  if (word === undefined) return exerciseAt('.')
  if (isFile(word)) return /\.[cm]?ts$/.test(word) ? folderAround(path.dirname(word)) : undefined
  if (!isFolder(word)) {
    const here = exerciseAt('.')
    return here && isFromExercism(here) && slugIn(here) === slug ? here : undefined
  }
  const folder = exerciseAt(word)
  if (folder === undefined || inTrack === 'no') return folder
  // ./clock may be a copy of our own working copy, or the same exercise in another language.
  if (folder.otherTrack !== undefined || !isFromExercism(folder)) return undefined
  if (inTrack === 'new') return folder
  warn(
    notice(
      'ambiguous-name',
      `${word} is your working copy. For the Exercism folder here, write .${path.sep}${word}`,
    ),
  )
  return undefined
}

export function findExercismAssignment(query: Query): Assignment | undefined {
  const folder = folderNamed(query)
  return folder && exercismAssignment(folder, findWorkspace() ?? findWorkspace(folder.path))
}

function itemOf(folder: ExerciseFolder): CollectionItem {
  const ours = (): Exercise | undefined =>
    findExercise(slugIn(folder), (findWorkspace() ?? findWorkspace(folder.path))?.root)
  const boundary = folder.otherAuthor === undefined ? undefined : folder.path
  return {
    exercise: slugIn(folder),
    folder: folder.path,
    iteration: folder.number,
    author: folder.otherAuthor,
    target: (file) =>
      file === undefined
        ? folderTarget(folder, ours())
        : withConsent(
            fileTarget(
              file,
              path.resolve(folder.path, file),
              specFor(folder, ours(), { alone: true }),
              boundary,
            ),
          ),
  }
}

/** The exercises in a folder of them. Nothing, if the word names one exercise or none. */
export function findExercismCollection({ word, inTrack }: Query): Collection | undefined {
  const location = word ?? '.'
  if (!isFolder(location) || inTrack === 'started') return undefined
  const around = folderAround(location)
  if (around?.isCertain) return undefined
  const { folders, skipped } = findExercises(
    location,
    word === undefined ? IMPLIED_DEPTH : undefined,
  )
  if (folders[0] === undefined || folders[0].path === around?.path) return undefined
  if (inTrack === 'new' && !folders.some(isFromExercism)) return undefined
  const isJustBelow = (folder: ExerciseFolder): boolean =>
    isFromExercism(folder) &&
    (folder.number !== undefined || path.dirname(folder.path) === process.cwd())
  return word !== undefined || folders.some(isJustBelow)
    ? { items: folders.map(itemOf), skipped }
    : undefined
}

/** For a folder that is neither an exercise nor a collection. */
export function whyNotAnExercise(folder: string): string {
  const [skipped] = findExercises(folder).skipped
  if (skipped !== undefined) return `${shownPath(skipped.path)} ${skipped.reason}.`
  const otherSpec = namesIn(folder).find((name) => /(test|spec)s?\.(?!ts$|json$)\w+$/i.test(name))
  return otherSpec
    ? `Its tests, ${otherSpec}, are in another language.`
    : 'An exercise has <slug>.ts, and usually <slug>.test.ts.'
}
