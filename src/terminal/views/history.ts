import { lines } from '../../base/words'
import { type Iteration, iterationName } from '../../workspace/iteration'
import { paint } from '../paint'
import { plain, table } from '../text'
import { scoreView } from './verdict'

/** In the user's own time zone: "2026-03-14 09:26" */
export function timeView(iso: string): string {
  const time = new Date(iso)
  const local = new Date(time.getTime() - time.getTimezoneOffset() * 60_000)
  return local.toISOString().slice(0, 16).replace('T', ' ')
}

export function resultView({ result }: Pick<Iteration, 'result'>): string {
  if (result === undefined) return paint.dim('not run')
  return scoreView(result) + (result.claimed ? ' (claimed)' : '')
}

export interface HistoryRow {
  readonly iteration: Iteration
  readonly specChanged: boolean
}

export function historyView(rows: readonly HistoryRow[], width: number): string {
  return table(
    rows.map(({ iteration, specChanged }) => [
      paint.bold(plain(iterationName(iteration))),
      paint.dim(timeView(iteration.createdAt)),
      resultView(iteration),
      lines(
        plain(iteration.note ?? ''),
        specChanged && paint.yellow('The spec has changed since it was saved.'),
        ...iteration.earlierResults.map(
          (result) => `With another version of the spec: ${resultView({ result })}`,
        ),
      ),
    ]),
    width,
  )
}
