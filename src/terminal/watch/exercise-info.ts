// What watch mode reads from the disk, besides the code that it judges.
import { shownPath } from '../../base/files'
import { messagesOf, type Notice } from '../../base/notice'
import { readText } from '../../base/source-text'
import { lines } from '../../base/words'
import type { Assignment } from '../../evaluate/assignment'
import type { Target } from '../../evaluate/target'
import { NO_HELP } from '../../help/help'
import { inboxOf } from '../../review/inbox'
import { exerciseText, inReadingOrder, solutionName } from '../../track/exercise'
import { knownFlawOf } from '../../track/known-flaw'
import { hintsOf, partsOf } from '../../track/parts'
import { readTrack } from '../../track/track'
import { updateBookmark } from '../../workspace/bookmark'
import { readChallengeRecords } from '../../workspace/challenge-records'
import { hashOfCode } from '../../workspace/code'
import { readHistory } from '../../workspace/history'
import { ME } from '../../workspace/iteration'
import { codeOf } from '../../workspace/iteration-files'
import { challengesMet, type Progress, progressOf } from '../../workspace/progress'
import { startExercise } from '../../workspace/working-copy'
import { needWorkspace } from '../../workspace/workspace'
import { textBanner } from './banner'
import { type ChallengeState, firstChallengeState } from './challenge-state'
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

function infoOf(assignment: Assignment): ExerciseInfo {
  const { slug, title, exercise, isExternal } = assignment
  const parts = exercise ? partsOf(exercise) : []
  return {
    slug,
    title,
    file: shownPath(assignment.solutionFile),
    instructions: assignment.instructions(),
    parts,
    hints: exercise
      ? (parts.length > 0 ? parts : [undefined]).map((part) => hintsOf(exercise, part))
      : [],
    references: (exercise ? inReadingOrder(exercise) : []).map((reference) => ({
      name: reference.name,
      idea: reference.design?.idea,
      knownFlaw: knownFlawOf(reference),
      code: readText(reference.file),
    })),
    walkThrough: exercise ? exerciseText(exercise, 'iterations/README.md') : '',
    challengeCount: exercise?.challenges.length ?? 0,
    hasWorkspace: assignment.workspace !== undefined,
    isExternal: isExternal || exercise === undefined,
  }
}

function challengeStateOf({ workspace, exercise, slug }: Assignment): ChallengeState {
  const records = workspace ? readChallengeRecords(workspace, { author: ME, slug }) : []
  return firstChallengeState(
    exercise ? challengesMet(workspace, exercise) : [],
    records.flatMap(({ open }) => open),
  )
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

/** `news` is what to say of the exercise that was just left. */
export function firstState(assignment: Assignment, news?: string): WatchState {
  // An edited spec is a notice of every verdict, so it need not be in the banner as well.
  const refreshed = prepareWorkingCopy(assignment).filter(({ kind }) => kind === 'copy-refreshed')
  const banner = textBanner(lines(news, ...messagesOf(refreshed)))
  return {
    info: infoOf(assignment),
    track: trackOf(assignment),
    pane: { kind: 'result' },
    scroll: 0,
    isRunning: true,
    runs: 0,
    help: NO_HELP,
    part: 1,
    inbox: inboxOf(assignment.workspace, assignment.slug),
    banner,
    challenge: challengeStateOf(assignment),
  }
}
