import { shownPath } from '../../base/files'
import { UserError } from '../../base/user-error'
import { warn } from '../../base/warnings'
import { openThreadsOn } from '../../review/open-threads'
import { type Judge, withJudge } from '../../runner/runner'
import type { Verdict } from '../../runner/verdict'
import { inline, paragraphs } from '../../terminal/text'
import { noticesView, verdictView } from '../../terminal/views/verdict'
import { onShutdown } from '../../terminal/watch/shutdown'
import { prepareWorkingCopy, trackOf } from '../../terminal/watch/exercise-info'
import { SolutionWatcher } from '../../terminal/watch/solution-watcher'
import { type Assignment, trackAssignment } from '../../workspace/assignment'
import { whereWorkIs, workOutsideTrack } from '../../workspace/other-work'
import { readBookmark } from '../../workspace/bookmark'
import { nextUnsolved } from '../../workspace/progress'
import { findWorkspace, needWorkspace } from '../../workspace/workspace'
import { chooseAssignment, findAssignment, refuseOtherFolders } from '../choose-assignment'
import { type JsonOption, outputWidth, print, printJson } from '../output'
import { commentsView } from '../show-comments'

interface Options extends JsonOption {
  readonly poll?: boolean
  readonly timeout?: number
  /** The user typed `reprise` alone. */
  readonly bare?: boolean
}

/** Where the learner left off, or else where the track goes on. */
function resume(): Assignment {
  if (findWorkspace() === undefined) refuseOtherFolders(undefined)
  const workspace = needWorkspace(findWorkspace())
  const track = trackOf({ workspace })
  const place = readBookmark(workspace).exercise
  if (place !== undefined) warn(...workOutsideTrack(workspace, place).map(whereWorkIs))
  const last =
    track.find(({ exercise }) => exercise.slug === place) ??
    track.find(({ state }) => state === 'started')
  const exercise = last?.exercise ?? nextUnsolved(track) ?? track[0]?.exercise
  if (exercise === undefined)
    throw new UserError('The track has no exercises. Install Reprise again.')
  return trackAssignment(exercise, workspace)
}

/** Without a screen to draw on, each verdict is printed below the last. */
async function watchAsLog(
  assignment: Assignment,
  judge: Judge,
  { json, poll = false, bare }: Options,
): Promise<void> {
  const width = outputWidth()
  const notices = prepareWorkingCopy(assignment)
  const heading = inline(`${assignment.title}: edit ${shownPath(assignment.solutionFile)}`)
  const threads = openThreadsOn(assignment.workspace, assignment.slug)
  const comments = await commentsView({ threads, problems: [] }, width)
  if (!json) print(paragraphs(heading, noticesView(notices, width), comments))
  const printVerdict = (verdict: Verdict): void =>
    json
      ? printJson({ exercise: assignment.slug, ...verdict }, bare ? 2 : 0)
      : print(`\n${verdictView(verdict, { width, quiet: true })}`)

  return new Promise((resolve) => {
    const finish = (): void => {
      watcher.end()
      resolve()
    }
    const watcher = new SolutionWatcher(assignment, judge, poll, (event) => {
      if (event.kind !== 'judged') return
      printVerdict(event.verdict)
      if (bare) finish()
    })
    onShutdown(finish)
  })
}

export async function run(typed: string | undefined, options: Options): Promise<void> {
  const assignment =
    typed === undefined ? (findAssignment(undefined) ?? resume()) : await chooseAssignment(typed)
  const hasScreen =
    process.stdin.isTTY && process.stdout.isTTY && process.env.TERM !== 'dumb' && !options.json
  const alwaysReady = hasScreen || !options.bare
  await withJudge({ timeoutSeconds: options.timeout, alwaysReady }, async (judge) => {
    if (!hasScreen) return watchAsLog(assignment, judge, options)
    const { watchOnScreen } = await import('../../terminal/watch/loop')
    await watchOnScreen(assignment, judge, options.poll ?? false)
    // A comparison may still be at work. The reaper ends its processes.
    setTimeout(() => process.exit(), 300).unref()
  })
}
