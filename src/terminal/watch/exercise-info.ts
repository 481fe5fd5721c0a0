// What watch mode reads from the disk, besides the code that it judges.
import { shownPath } from '../../base/files'
import type { Notice } from '../../base/notice'
import type { Assignment } from '../../evaluate/assignment'
import type { Target } from '../../evaluate/target'
import { exerciseText, referencesOf, solutionName } from '../../track/exercise'
import { hintsOf } from '../../track/notes'
import { readTrack } from '../../track/track'
import { updateBookmark } from '../../workspace/bookmark'
import { hashOfCode } from '../../workspace/code'
import { readHistory } from '../../workspace/history'
import { ME } from '../../workspace/iteration'
import { codeOf } from '../../workspace/iteration-files'
import { type Progress, progressOf } from '../../workspace/progress'
import { startExercise } from '../../workspace/working-copy'
import { needWorkspace } from '../../workspace/workspace'
import type { ExerciseInfo, WatchState } from './state'

/** Lays out the working copy if there is none, and returns what the learner should know. */
export function prepareWorkingCopy({
  exercise,
  workspace,
  isExternal,
  slug,
}: Assignment): readonly Notice[] {
  if (isExternal || exercise === undefined) return []
  const { notices } = startExercise(needWorkspace(workspace), exercise)
  updateBookmark(needWorkspace(workspace), { exercise: slug })
  return notices
}

export function infoOf(assignment: Assignment): ExerciseInfo {
  const { slug, title, exercise, isExternal } = assignment
  return {
    slug,
    title,
    file: shownPath(assignment.solutionFile),
    instructions: assignment.instructions(),
    hints: exercise ? hintsOf(exercise) : [],
    hasReferences: exercise !== undefined && referencesOf(exercise).length > 0,
    hasWorkspace: assignment.workspace !== undefined,
    isExternal: isExternal || exercise === undefined,
  }
}

export function trackOf({ workspace }: Pick<Assignment, 'workspace'>): Progress[] {
  return readTrack(workspace?.root).exercises.map((exercise) => progressOf(workspace, exercise))
}

export function saveStateOf(
  { exercise, workspace, slug }: Assignment,
  { code, raw }: Target,
): WatchState['saveState'] {
  if (exercise && code.files[code.entry] === exerciseText(exercise, solutionName(slug)))
    return 'stub'
  const latest = workspace && readHistory(workspace, ME, slug).iterations.at(-1)
  // One that `reset` saved has no verdict yet, and submitting gives it one.
  const isSaved = latest?.result !== undefined && hashOfCode(codeOf(latest)) === hashOfCode(raw)
  return isSaved ? { savedAs: latest.number } : 'edited'
}
