import { messagesOf } from '../../base/notice'
import { lines, paragraphs } from '../../base/words'
import { recordedChallenges } from '../../challenge/history'
import { trackSpec } from '../../evaluate/load-target'
import { findAuthor } from '../../resolve/candidate'
import { findAssignment, resolveAssignment } from '../../resolve/resolve'
import { ownIterations } from '../../review/inbox'
import { specHash } from '../../runner/job'
import { paint } from '../../terminal/paint'
import { inline } from '../../terminal/text'
import { type HistoryRow, historyView } from '../../terminal/views/history'
import { outsideTrackView } from '../../terminal/views/track'
import { noticesView, warningsView } from '../../terminal/views/verdict'
import { findExercise } from '../../track/track'
import { type History, readHistory, slugsOf } from '../../workspace/history'
import { ME } from '../../workspace/iteration'
import { conflictedCopyNotices, workOutsideTrack } from '../../workspace/other-work'
import { findWorkspace, needWorkspace, type Workspace } from '../../workspace/workspace'
import { type JsonOption, outputWidth, report } from '../output'
import { type Comments, commentsJson, commentsOn, commentsView } from '../show-comments'

interface ExerciseHistory {
  readonly slug: string
  readonly isInTrack: boolean
  readonly rows: readonly HistoryRow[]
  readonly damaged: History['damaged']
  readonly comments: Comments
}

function exerciseHistoryOf(workspace: Workspace, author: string, slug: string): ExerciseHistory {
  const exercise = findExercise(slug, workspace.root)
  const hash = exercise && specHash(trackSpec(exercise))
  const { iterations, damaged } = readHistory(workspace, author, slug)
  const challenges = recordedChallenges(workspace, exercise, iterations)
  const rows = iterations.map((iteration, index) => ({
    iteration,
    challenges: challenges[index] ?? [],
    specChanged: Boolean(
      hash && !iteration.spec && iteration.specHash && iteration.specHash !== hash,
    ),
  }))
  const comments = commentsOn(
    workspace,
    author === ME ? ownIterations(workspace, slug) : iterations,
  )
  return { slug, isInTrack: exercise !== undefined, rows, damaged, comments }
}

function asJson({ iteration, specChanged, challenges }: HistoryRow): object {
  const { slug, number, note, createdAt, result } = iteration
  const { status = 'not-run', passed, total, claimed } = result ?? {}
  const earlierResults = iteration.earlierResults.map(({ format: _, ...earlier }) => earlier)
  const score = { passed, total, claimed }
  return {
    number,
    status,
    note,
    exercise: slug,
    createdAt,
    ...score,
    specChanged,
    earlierResults,
    challenges: challenges.map(({ isFirst: _, ...each }) => each),
  }
}

async function exerciseHistoryView(history: ExerciseHistory, width: number): Promise<string> {
  const { slug, isInTrack, rows, damaged, comments } = history
  const title = paint.bold(inline(slug)) + (isInTrack ? '' : paint.dim('  not in the track'))
  const problems = damaged.map(
    ({ number, problem }) => `Iteration ${number} is kept, but: ${problem}`,
  )
  return paragraphs(
    lines(title, historyView(rows, width), warningsView(problems, width)),
    await commentsView(comments, width),
  )
}

/** With no exercise named or at hand, it lists the iterations of all of them. */
export async function run(
  typed: string | undefined,
  typedAuthor: string | undefined,
  options: JsonOption,
): Promise<void> {
  const assignment = typed === undefined ? findAssignment(undefined) : resolveAssignment(typed)
  const workspace = needWorkspace(assignment?.workspace ?? findWorkspace())
  const author = findAuthor({ workspace }, typedAuthor ?? ME)
  const histories = (assignment ? [assignment.slug] : slugsOf(workspace, author))
    .map((slug) => exerciseHistoryOf(workspace, author, slug))
    .filter(
      ({ rows, damaged, comments }) =>
        [rows, damaged, comments.threads, comments.approvals].flat().length > 0,
    )

  const notices = conflictedCopyNotices(workspace, assignment?.slug)
  const outside = assignment || author !== ME ? [] : workOutsideTrack(workspace)
  const unsaved = outside.filter(({ iterations }) => iterations === 0)
  const discussions = histories.map(({ comments }) => commentsJson(comments))
  const data = {
    iterations: histories.flatMap(({ rows }) => rows.map(asJson)),
    comments: discussions.flatMap(({ comments }) => comments),
    approvals: discussions.flatMap(({ approvals }) => approvals),
    damaged: histories.flatMap(({ slug, damaged }) =>
      damaged.map((each) => ({ exercise: slug, ...each })),
    ),
    notices: messagesOf(notices),
  }
  const none = `No iterations yet. \`reprise submit ${assignment?.slug ?? '<exercise>'}\` saves one.`
  const views = await Promise.all(histories.map((each) => exerciseHistoryView(each, outputWidth())))
  report(options, data, (width) =>
    paragraphs(
      paragraphs(...views) || none,
      outsideTrackView(unsaved, width),
      noticesView(notices, width),
    ),
  )
}
