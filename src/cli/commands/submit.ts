import path from 'node:path'
import { errorMessage, isExpected } from '../../base/errors'
import { messagesOf, notice } from '../../base/notice'
import { warn } from '../../base/warnings'
import { lines, paragraphs } from '../../base/words'
import { challengesToOffer } from '../../challenge/check'
import type { Feedback } from '../../challenge/feedback'
import { type Tools, withTools } from '../../challenge/tools'
import type { Assignment } from '../../evaluate/assignment'
import { iterationTarget } from '../../evaluate/load-target'
import { type Submission, submit } from '../../evaluate/submit'
import { resolveAssignment } from '../../resolve/resolve'
import { challengesSetIn, inboxOf } from '../../review/inbox'
import { scoreOf } from '../../runner/verdict'
import { inline, wrap } from '../../terminal/text'
import { adviceView } from '../../terminal/views/advice'
import { adviceBeside, challengeView, changeView, metView } from '../../terminal/views/challenge'
import { submissionView } from '../../terminal/views/saving'
import { noticesView } from '../../terminal/views/verdict'
import { challengesMet } from '../../workspace/progress'
import { type JsonOption, outputWidth, print, report } from '../output'

interface Options extends JsonOption {
  readonly message?: string
  readonly timeout?: number
  readonly feedback: boolean
}

/** The iteration is saved by now, so trouble with feedback is no reason to fail. */
async function tryFeedback(
  assignment: Assignment,
  { iteration }: Submission,
  tools: Tools,
  withAdvice: boolean,
): Promise<Feedback | undefined> {
  const { feedbackOn } = await import('../../challenge/feedback')
  try {
    return await feedbackOn(assignment, iterationTarget(iteration, assignment), tools, {
      withAdvice,
    })
  } catch (error) {
    if (!isExpected(error)) throw error
    warn(notice('left-out', `There is no challenge or advice. ${errorMessage(error)}`))
    return undefined
  }
}

function feedbackView(
  { slug, argument = slug, solutionFile, workspace }: Assignment,
  { challenges, advice = [], change }: Feedback,
  metBefore: readonly string[],
  width: number,
): string {
  const [next] = challengesToOffer(challenges, metBefore, challengesSetIn(inboxOf(workspace, slug)))
  const newlyMet = challenges.filter(
    ({ id, status }) => status === 'met' && !metBefore.includes(id),
  )
  const points = adviceBeside(next, advice)
  const more = `\`reprise analyze ${argument} --all\``
  return paragraphs(
    // The line on what changed names them too.
    change ? changeView(change, width) : lines(...newlyMet.map((each) => metView(each, width))),
    next && challengeView(next, width),
    points.length > 0 && adviceView(points, { width, folder: path.dirname(solutionFile), more }),
    next && wrap(inline(`\`reprise challenge ${argument}\` checks your next try.`), width),
  )
}

function reportSubmission(submission: Submission, options: Options): void {
  const { iteration, isNew, verdict } = submission

  const isNoteDropped =
    !isNew && options.message !== undefined && options.message !== iteration.note
  const notices = [
    ...verdict.notices,
    ...submission.notices,
    ...(isNoteDropped
      ? [
          notice(
            'left-out',
            `The note was not saved either. \`reprise comment\` adds one to iteration ${iteration.number}.`,
          ),
        ]
      : []),
  ]
  const data = {
    exercise: iteration.slug,
    number: iteration.number,
    saved: isNew,
    ...scoreOf(verdict),
    note: iteration.note,
    notices: messagesOf(notices),
  }
  report(options, data, (width) =>
    lines(wrap(submissionView(submission), width), noticesView(notices, width)),
  )
}

export async function run(typed: string | undefined, options: Options): Promise<void> {
  const assignment = resolveAssignment(typed)
  const { slug, argument = slug, workspace, exercise } = assignment
  await withTools({ timeout: options.timeout }, async (tools) => {
    const submission = await submit(assignment, tools.evaluator, options.message)
    const { status, kind } = submission.verdict
    // The verdict is on the screen before the rest is worked out.
    reportSubmission(submission, options)
    const metBefore = exercise ? challengesMet(workspace, exercise) : []
    const feedback =
      status === 'pass' &&
      options.feedback &&
      (await tryFeedback(assignment, submission, tools, !options.json))
    if (options.json) return

    const width = outputWidth()
    const next =
      status === 'pass'
        ? exercise && `To set it beside the references: reprise compare ${argument}`
        : kind !== 'no-spec' && `\`reprise test ${argument}\` shows what is left to do.`
    const rest = paragraphs(
      feedback && feedbackView(assignment, feedback, metBefore, width),
      next && wrap(next, width),
    )
    if (rest !== '') print(`\n${rest}`)
  })
}
