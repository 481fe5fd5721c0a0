import type { VNode } from 'preact'
import { useEffect } from 'preact/hooks'
import { count, grouped } from '../../../base/words'
import type { Summary } from '../../../review/queue'
import type { Batch } from '../../../review/runs'
import { paths } from '../protocol'
import { isReadOnly, pageData, post, refresh, useData } from './api'
import { Problems } from './parts'
import { attempt } from './toast'

const POLL_MS = 1500
const DOING = { tests: 'Judging', challenges: 'Checking' } as const

/** Its latest iteration passes, and no challenge has been checked. */
function isUnchecked({ iterations, challenges }: Summary): boolean {
  const latest = iterations.at(-1)
  return (
    latest?.status === 'pass' &&
    !latest.isDue &&
    challenges !== undefined &&
    challenges.met === undefined
  )
}

interface Props {
  /** Only these are run. */
  readonly solutions: readonly Summary[]
  readonly offersChallenges?: boolean
}

export function RunAll({ solutions, offersChallenges }: Props): VNode | null {
  const { data: batch } = useData<Batch>(paths.batch)
  useEffect(() => {
    if (!batch?.isRunning) return
    const timer = setInterval(refresh, POLL_MS)
    return () => {
      clearInterval(timer)
      // The last verdicts may have come after the lists were read.
      refresh()
    }
  }, [batch?.isRunning])

  if (isReadOnly) return null
  const start = (task: Batch['task'], chosen: readonly Summary[]): void =>
    void attempt(
      post(paths.batch, {
        task,
        solutions: chosen.map(({ author, exercise }) => ({ author, exercise })),
      }),
    )
  const due = solutions.flatMap(({ iterations }) => iterations).filter(({ isDue }) => isDue).length
  const unchecked = offersChallenges ? solutions.filter(isUnchecked) : []
  const { isRunning, isStopped, done = 0, total = 0, task = 'tests' } = batch ?? {}
  return (
    <>
      {isRunning && (
        <label class="running">
          {DOING[task]} {grouped(done)} of {grouped(total)} <progress value={done} max={total} />
        </label>
      )}
      {isStopped && (
        <span class="quiet">
          Stopped after {grouped(done)} of {grouped(total)}.
        </span>
      )}
      {/* One button for both, so that it keeps the keyboard's focus. */}
      {(isRunning || due > 0) && (
        <button
          title={pageData.protection}
          onClick={() =>
            isRunning ? void attempt(post(paths.stopBatch)) : start('tests', solutions)
          }
        >
          {isRunning ? '■ Stop' : `▶ Run ${count(due, 'iteration')}`}
        </button>
      )}
      {!isRunning && unchecked.length > 0 && (
        <button
          title="This takes some seconds for each."
          onClick={() => start('challenges', unchecked)}
        >
          ▶ Check the challenges of {count(unchecked.length, 'solution')}
        </button>
      )}
      <Problems problems={batch?.problems ?? []} />
    </>
  )
}
