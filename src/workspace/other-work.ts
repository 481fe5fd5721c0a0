// What is in a workspace, but would not show in a list of the track's exercises.
import path from 'node:path'
import { folded, isFile, namesIn, shownPath } from '../base/files'
import type { Notice } from '../base/notice'
import { solutionName } from '../track/exercise'
import { exerciseFolders } from '../track/track'
import {
  conflictedCopiesIn,
  conflictedCopyNotice,
  isConflictedCopy,
  originalName,
} from './conflicted-copies'
import { isIterationFolder, readHistory, slugsOf } from './history'
import { COMMENTS_FOLDER, ME } from './iteration'
import { isRevision } from './revisions'
import { solutionFolder, type Workspace } from './workspace'

/** The user's work on an exercise that was renamed or removed, or that was never in the track. */
export interface WorkOutsideTrack {
  readonly slug: string
  readonly iterations: number
  /** The working copy, if there is one. */
  readonly file: string | undefined
}

export function workOutsideTrack(workspace: Workspace, only?: string): WorkOutsideTrack[] {
  const track = exerciseFolders(workspace.root)
  const slugs = [...slugsOf(workspace, ME), ...namesIn(path.join(workspace.root, 'solutions'))]
  return [...new Set(slugs)]
    .filter(
      (slug) => slug === (only ?? slug) && !track.has(folded(slug)) && !isConflictedCopy(slug),
    )
    .sort()
    .map((slug) => {
      const file = path.join(solutionFolder(workspace, slug), solutionName(slug))
      const { iterations, damaged } = readHistory(workspace, ME, slug)
      const numbers = new Set([...iterations, ...damaged].map(({ number }) => number))
      return { slug, iterations: numbers.size, file: isFile(file) ? file : undefined }
    })
    .filter(({ iterations, file }) => iterations > 0 || file !== undefined)
}

export function whereWorkIs({ slug, iterations, file }: WorkOutsideTrack): string {
  const places = [
    file && `your file is ${shownPath(file)}`,
    iterations > 0 && `\`reprise history ${slug}\` lists what you saved`,
  ]
  return `${slug} is not in the track, but your work on it is still here: ${places.filter(Boolean).join(', and ')}.`
}

/** Deep enough for a helper in iterations/<author>/<slug>/<n>/lib/. */
const DEPTH = 5

/** A copy of an iteration's folder, of a comment or of a record is read like any other. */
function isTakenIn(copy: string): boolean {
  const isComment = path.basename(path.dirname(copy)) === COMMENTS_FOLDER
  return isComment || isRevision(path.basename(copy)) || isIterationFolder(copy)
}

/** Names the conflicted copies that the user has to look at: of one exercise, or of all. */
export function conflictedCopyNotices({ root }: Workspace, slug?: string): Notice[] {
  const isOfExercise = (copy: string): boolean =>
    slug === undefined ||
    path
      .relative(root, copy)
      .split(path.sep)
      .some((part) => originalName(part) === slug)
  return [
    ...conflictedCopiesIn(path.join(root, 'solutions'), DEPTH),
    ...conflictedCopiesIn(path.join(root, 'iterations'), DEPTH).filter((copy) => !isTakenIn(copy)),
  ]
    .filter(isOfExercise)
    .map(conflictedCopyNotice)
}
