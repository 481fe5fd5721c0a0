import { withJudge } from '../../runner/judge'
import { scoreOf } from '../../runner/verdict'
import { lines, paragraphs, wrap } from '../../terminal/text'
import { submissionView } from '../../terminal/views/saving'
import { noticesView } from '../../terminal/views/verdict'
import { submit } from '../../workspace/submit'
import { chooseAssignment } from '../choose-assignment'
import { type JsonOption, report } from '../output'

interface Options extends JsonOption {
  readonly message?: string
  readonly timeout?: number
}

export async function run(typed: string | undefined, options: Options): Promise<void> {
  const assignment = await chooseAssignment(typed)
  const { slug } = assignment
  const submission = await withJudge({ timeoutSeconds: options.timeout }, (judge) =>
    submit(assignment, judge, options.message),
  )
  const { iteration, isNew, verdict } = submission

  const isNoteDropped =
    !isNew && options.message !== undefined && options.message !== iteration.note
  const notices = [
    ...(verdict.notices ?? []),
    ...(isNoteDropped
      ? [
          `The note was not saved either. \`reprise comment\` adds one to iteration ${iteration.number}.`,
        ]
      : []),
  ]
  const next =
    verdict.status === 'pass'
      ? assignment.exercise &&
        `Now try another design, or see how yours compares: reprise compare ${slug}`
      : iteration.result && `\`reprise test ${slug}\` shows what is left to do.`
  const data = {
    exercise: slug,
    number: iteration.number,
    saved: isNew,
    ...scoreOf(verdict),
    note: iteration.note,
    notices,
  }
  report(options, data, (width) =>
    paragraphs(
      lines(wrap(submissionView(submission), width), noticesView(notices, width)),
      next && wrap(next, width),
    ),
  )
}
