import type { VNode } from 'preact'
import { useEffect } from 'preact/hooks'
import { count } from '../../../base/words'
import type { Summary } from '../../../review/queue'
import type { Batch } from '../../../review/runs'
import { paths } from '../protocol'
import { isReadOnly, post, refresh, useData } from './api'
import { Problems } from './parts'
import { attempt } from './toast'

export const CONFINED =
  'Runs their code on this machine, confined: it cannot read or change your files, or start programs.'
const POLL_MS = 1500

interface Props {
  readonly solutions: readonly Summary[]
  readonly exercise?: string
}

export function RunAll({ solutions, exercise }: Props): VNode | null {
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
  if (batch?.isRunning) {
    return (
      <label class="running">
        Judging {batch.done} of {batch.total} <progress value={batch.done} max={batch.total} />
      </label>
    )
  }
  const due = solutions.flatMap(({ iterations }) => iterations).filter(({ isDue }) => isDue).length
  return (
    <>
      {due > 0 && (
        <button title={CONFINED} onClick={() => void attempt(post(paths.batch, { exercise }))}>
          ▶ Run {count(due, 'iteration')}
        </button>
      )}
      <Problems problems={batch?.problems ?? []} />
    </>
  )
}
