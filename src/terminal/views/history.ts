import { lines } from '../../base/words'
import type { RecordedChallenge } from '../../challenge/history'
import type { NamedApproval } from '../../review/threads'
import { type Iteration, iterationName } from '../../workspace/iteration'
import { paint } from '../paint'
import { indent, inline, plain, tableRows, wrap } from '../text'
import { metView } from './challenge'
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

export function approvalView({ name, approval: { by } }: NamedApproval): string {
  return paint.green(`✓ Iteration ${inline(name)} is approved by ${inline(by.name)}.`)
}

export interface HistoryRow {
  readonly iteration: Iteration
  readonly specChanged: boolean
  readonly challenges: readonly RecordedChallenge[]
}

/** A goal is written out for the first iteration that met it. */
function challengesView(challenges: readonly RecordedChallenge[], width: number): string {
  const met = challenges.filter(({ status }) => status === 'met')
  const earlier = met.filter(({ isFirst }) => !isFirst).map(({ id }) => id)
  return lines(
    ...met.filter(({ isFirst }) => isFirst).map((each) => metView(each, width)),
    earlier.length > 0 && paint.dim(wrap(`Also meets: ${earlier.join(', ')}`, width)),
  )
}

export function historyView(rows: readonly HistoryRow[], width: number): string {
  const views = tableRows(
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
  return lines(
    ...rows.flatMap(({ challenges }, index) => [
      views[index],
      indent(challengesView(challenges, width - 3), '   '),
    ]),
  )
}
