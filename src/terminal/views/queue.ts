import { count, lines, paragraphs } from '../../base/words'
import { hasQuestion } from '../../review/priority'
import type { Summary } from '../../review/queue'
import type { ResultSummary } from '../../review/result-summary'
import { EXAMPLE, ME } from '../../workspace/iteration'
import { paint } from '../paint'
import { indent, inline, table } from '../text'
import { timeView } from './history'
import { scoreView } from './verdict'

const ROWS_SHOWN = 10

function resultSummaryView({
  status,
  passed = 0,
  total = 0,
  claimed,
  hasSpec,
}: ResultSummary): string {
  if (status === 'not-run') return paint.dim(hasSpec ? 'not run' : 'nothing to run')
  return scoreView({ status, passed, total }) + (claimed ? ' (claimed)' : '')
}

function waitingView(summaries: readonly Summary[], width: number): string {
  const waiting = summaries.filter((summary) => summary.waiting)
  if (waiting.length === 0) return `${count(summaries.length, 'solution')}. Nobody is waiting.`
  const rows = waiting.slice(0, ROWS_SHOWN).map((summary) => {
    const { author, exercise, iterations, waiting } = summary
    return [
      paint.bold(inline(author)) + (author === EXAMPLE ? ' (a written example)' : ''),
      inline(exercise),
      paint.dim(waiting ? timeView(waiting.since) : ''),
      hasQuestion(summary)
        ? paint.yellow(waiting?.reason === 'message' ? 'wrote to you' : 'asks in a note')
        : iterations.slice(-1).map(resultSummaryView).join(''),
    ]
  })
  const order = waiting.some(hasQuestion) ? 'questions first' : 'oldest first'
  return lines(
    `${count(waiting.length, 'solution waits', 'solutions wait')} for a review, ${order}:`,
    indent(table(rows, width - 2)),
    waiting.length > ROWS_SHOWN && paint.dim(`  and ${waiting.length - ROWS_SHOWN} more`),
  )
}

export function queueView(summaries: readonly Summary[], width: number): string {
  const unsent = summaries.filter((summary) => summary.unsent > 0 && summary.author !== ME)
  const learners = new Set(unsent.map(({ author }) => author)).size
  return paragraphs(
    waitingView(summaries, width),
    learners > 0 &&
      lines(
        `What you wrote for ${count(learners, 'learner')} is not sent yet. To write their files:`,
        '  reprise share --all --unsent --out replies',
      ),
  )
}
