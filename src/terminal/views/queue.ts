import { count, lines } from '../../base/words'
import type { Summary } from '../../review/queue'
import type { ResultSummary } from '../../review/result-summary'
import { EXAMPLE } from '../../workspace/iteration'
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

export function queueView(summaries: readonly Summary[], width: number): string {
  const waiting = summaries.filter((summary) => summary.waiting)
  if (waiting.length === 0) return `${count(summaries.length, 'solution')}. Nobody is waiting.`
  const rows = waiting
    .slice(0, ROWS_SHOWN)
    .map(({ author, exercise, iterations, waiting }) => [
      paint.bold(inline(author)) + (author === EXAMPLE ? ' (a written example)' : ''),
      inline(exercise),
      paint.dim(waiting ? timeView(waiting.since) : ''),
      iterations.slice(-1).map(resultSummaryView).join(''),
    ])
  return lines(
    `${count(waiting.length, 'solution waits', 'solutions wait')} for a review, oldest first:`,
    indent(table(rows, width - 2)),
    waiting.length > ROWS_SHOWN && paint.dim(`  and ${waiting.length - ROWS_SHOWN} more`),
  )
}
