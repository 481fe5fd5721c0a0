import type { VNode } from 'preact'
import type { Status } from '../../runner/verdict'

type Shown = Status | 'not-run'

export const STATUS_MARKS: Readonly<Record<Shown, string>> = {
  pass: '✓',
  fail: '✗',
  error: '!',
  timeout: '!',
  'not-run': '○',
}

const WORDS: Readonly<Record<Shown, string>> = {
  pass: 'passes',
  fail: 'fails',
  error: 'error',
  timeout: 'timed out',
  'not-run': 'not run',
}

export interface StatusProps {
  readonly status: Shown
  readonly passed?: number
  readonly total?: number
  /** It came in someone's file, and has not been run here. */
  readonly claimed?: boolean
}

export function statusText({ status, passed = 0, total = 0, claimed }: StatusProps): string {
  const isScored = total > 0 && (status === 'pass' || status === 'fail')
  const isTypeError = status === 'fail' && passed === total
  const score = isTypeError ? 'type error' : `${passed} of ${total} pass`
  return `${isScored ? score : WORDS[status]}${claimed ? ' (claimed)' : ''}`
}

/** A verdict in a few characters. Colour is never the only sign. */
export function StatusBadge(props: StatusProps): VNode {
  const { status, claimed } = props
  return (
    <span
      class={`badge ${status}${claimed ? ' claimed' : ''}`}
      title={claimed ? 'This is what their file says. It has not been run here.' : undefined}
    >
      <span aria-hidden="true">{STATUS_MARKS[status]} </span>
      {statusText(props)}
    </span>
  )
}
