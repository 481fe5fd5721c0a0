import path from 'node:path'
import { UserError } from '../../base/errors'
import { messagesOf, notice } from '../../base/notice'
import { lines, paragraphs } from '../../base/words'
import type { Assignment } from '../../evaluate/assignment'
import { withEvaluator } from '../../evaluate/evaluator'
import { submit } from '../../evaluate/submit'
import { iterationTarget } from '../../evaluate/load-target'
import { resolveAssignment } from '../../resolve/resolve'
import { scoreOf } from '../../runner/verdict'
import { wrap } from '../../terminal/text'
import { submissionView } from '../../terminal/views/saving'
import { noticesView, warningsView } from '../../terminal/views/verdict'
import type { Iteration } from '../../workspace/iteration'
import { type JsonOption, outputWidth, print, report } from '../output'

interface Options extends JsonOption {
  readonly message?: string
  readonly timeout?: number
}

/** The iteration is saved by now, so trouble with advice is no reason to fail. */
async function adviceOn(
  assignment: Assignment,
  iteration: Iteration,
  width: number,
): Promise<string | undefined> {
  const { adviseOnce } = await import('../../advice/adviser')
  const { adviceView } = await import('../../terminal/views/advice')
  try {
    const { code } = iterationTarget(iteration, assignment)
    const advice = await adviseOnce(code, assignment.exercise)
    const folder = path.dirname(assignment.solutionFile)
    const more = `\`reprise analyze ${assignment.slug} --all\``
    return advice.length > 0 ? adviceView(advice, { width, folder, more }) : undefined
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    return warningsView([`There is no advice: ${error.message}`], width)
  }
}

export async function run(typed: string | undefined, options: Options): Promise<void> {
  const assignment = resolveAssignment(typed)
  const { slug, argument = slug } = assignment
  const submission = await withEvaluator({ timeout: options.timeout }, (evaluator) =>
    submit(assignment, evaluator, options.message),
  )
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
  const next =
    verdict.status === 'pass'
      ? assignment.exercise &&
        `Now try another design, or see how yours compares: reprise compare ${argument}`
      : verdict.kind !== 'no-spec' && `\`reprise test ${argument}\` shows what is left to do.`
  const data = {
    exercise: slug,
    number: iteration.number,
    saved: isNew,
    ...scoreOf(verdict),
    note: iteration.note,
    notices: messagesOf(notices),
  }
  report(options, data, (width) =>
    lines(wrap(submissionView(submission), width), noticesView(notices, width)),
  )
  if (options.json) return

  // The verdict is on the screen before the adviser starts.
  const width = outputWidth()
  const advice = verdict.status === 'pass' && (await adviceOn(assignment, iteration, width))
  const rest = paragraphs(advice, next && wrap(next, width))
  if (rest !== '') print(`\n${rest}`)
}
