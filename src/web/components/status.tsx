import type { VNode } from 'preact'
import type { Status } from '../../runner/verdict'

const LABELS: Readonly<Record<Status | 'not-run', readonly [mark: string, word: string]>> = {
  pass: ['✓', 'passes'],
  fail: ['✗', 'fails'],
  error: ['!', 'error'],
  timeout: ['!', 'timed out'],
  'not-run': ['○', 'not run'],
}

export interface StatusProps {
  readonly status: Status | 'not-run'
  readonly passed?: number
  readonly total?: number
  /** It came in someone's file, and has not been run here. */
  readonly claimed?: boolean
}

/** A verdict in a few characters. Colour is never the only sign. */
export function StatusBadge({ status, passed = 0, total = 0, claimed }: StatusProps): VNode {
  const [mark, word] = LABELS[status]
  const isScored = total > 0 && (status === 'pass' || status === 'fail')
  const isTypeError = status === 'fail' && passed === total
  const score = isTypeError ? 'type error' : `${passed} of ${total} pass`
  return (
    <span
      class={`badge ${status}${claimed ? ' claimed' : ''}`}
      title={claimed ? 'This is what their file says. It has not been run here.' : undefined}
    >
      <span aria-hidden="true">{mark} </span>
      {`${isScored ? score : word}${claimed ? ' (claimed)' : ''}`}
    </span>
  )
}
