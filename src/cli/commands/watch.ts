import { UserError } from '../../base/errors'
import { shownPath } from '../../base/files'
import { notice } from '../../base/notice'
import { warn } from '../../base/warnings'
import { paragraphs } from '../../base/words'
import { type Assignment, trackAssignment } from '../../evaluate/assignment'
import { type Evaluator, withEvaluator } from '../../evaluate/evaluator'
import { type Help, helpJson } from '../../help/help'
import { findAssignment, folderError, resolveAssignment } from '../../resolve/resolve'
import { inboxOf } from '../../review/inbox'
import { type Verdict, verdictJson } from '../../runner/verdict'
import { inline } from '../../terminal/text'
import { noticesView, verdictView } from '../../terminal/views/verdict'
import { prepareWorkingCopy, trackOf } from '../../terminal/watch/exercise-info'
import { onShutdown } from '../../terminal/watch/shutdown'
import { SolutionWatcher } from '../../terminal/watch/solution-watcher'
import { readBookmark } from '../../workspace/bookmark'
import { whereWorkIs, workOutsideTrack } from '../../workspace/other-work'
import { nextUnsolved } from '../../workspace/progress'
import { findWorkspace, needWorkspace } from '../../workspace/workspace'
import { type JsonOption, outputWidth, print, printError, printJson } from '../output'
import { commentsView } from '../show-comments'

interface Options extends JsonOption {
  readonly poll?: boolean
  readonly timeout?: number
  /** The user typed `reprise` alone. */
  readonly bare?: boolean
}

/** Where the learner left off, or else where the track goes on. */
function resume(): Assignment {
  const error = findWorkspace() === undefined && folderError(undefined)
  if (error) throw error
  const workspace = needWorkspace(findWorkspace())
  const track = trackOf({ workspace })
  const bookmarked = readBookmark(workspace).exercise
  if (bookmarked !== undefined)
    warn(
      ...workOutsideTrack(workspace, bookmarked).map((work) =>
        notice('not-in-track', whereWorkIs(work)),
      ),
    )
  const last =
    track.find(({ exercise }) => exercise.slug === bookmarked) ??
    track.find(({ state }) => state === 'started')
  const exercise = last?.exercise ?? nextUnsolved(track) ?? track[0]?.exercise
  if (exercise === undefined)
    throw new UserError('The track has no exercises. Install Reprise again.')
  return trackAssignment(exercise, workspace)
}

/** Without a screen to draw on, each verdict is printed below the last. */
async function watchAsLog(
  assignment: Assignment,
  evaluator: Evaluator,
  { json, poll = false, bare }: Options,
): Promise<void> {
  const width = outputWidth()
  const notices = prepareWorkingCopy(assignment)
  const heading = inline(`${assignment.title}: edit ${shownPath(assignment.solutionFile)}`)
  const comments = await commentsView(inboxOf(assignment.workspace, assignment.slug), width)
  if (!json) print(paragraphs(heading, noticesView(notices, width), comments))
  const printVerdict = (verdict: Verdict, help: Help): void =>
    json
      ? printJson(
          { exercise: assignment.slug, ...verdictJson(verdict), ...helpJson(help) },
          bare ? 2 : 0,
        )
      : print(`\n${verdictView(verdict, { width, quiet: true, help })}`)

  const watching = new AbortController()
  await new Promise<void>((resolve, reject) => {
    new SolutionWatcher(assignment, evaluator, { poll, signal: watching.signal }, (event) => {
      if (event.kind === 'running') return
      if (event.kind === 'verdict') printVerdict(event.verdict, event.help)
      else if (bare) reject(event.error)
      else printError(event.error.message, { json }, 0)
      if (bare) resolve()
    })
    onShutdown(resolve)
  }).finally(() => watching.abort())
}

export async function run(typed: string | undefined, options: Options): Promise<void> {
  const assignment =
    typed === undefined ? (findAssignment(undefined) ?? resume()) : resolveAssignment(typed)
  const hasScreen =
    process.stdin.isTTY && process.stdout.isTTY && process.env.TERM !== 'dumb' && !options.json
  const keepsSpare = hasScreen || !options.bare
  await withEvaluator({ timeout: options.timeout, keepsSpare }, async (evaluator) => {
    if (!hasScreen) return watchAsLog(assignment, evaluator, options)
    const { watchOnScreen } = await import('../../terminal/watch/loop')
    print(inline((await watchOnScreen(assignment, evaluator, options.poll ?? false)) ?? ''))
    // A comparison may still be at work. The cleanup process ends its workers.
    setTimeout(() => process.exit(), 300).unref()
  })
}
