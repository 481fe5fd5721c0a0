// What came of running a snippet.
import { count } from '../base/words'
import type { Shown } from '../runner/checker/report'
import type { Outcome } from '../runner/process/outcome'
import type { TypeProblem } from '../runner/verdict'
import type { PlaygroundEvent, PlaygroundResult } from './protocol'

/** One thing that happened, in order. A type alias has no value, and nothing runs for it. */
export type Step =
  | (Shown & { readonly value?: string; readonly error?: string })
  | { readonly kind: 'printed' | 'error'; readonly text: string }

export interface Trial {
  readonly steps: readonly Step[]
  readonly typeErrors: readonly TypeProblem[]
  /** More lines could mend its syntax error. Nothing was run. */
  readonly isIncomplete?: boolean
  /** The variables of the earlier inputs are gone, because the code changed or was stopped. */
  readonly hasRestarted?: boolean
}

export const wentWell = ({ steps, typeErrors }: Trial): boolean =>
  typeErrors.length === 0 && steps.every((step) => step.kind !== 'error' && !('error' in step))

export function stepsOf(shown: readonly Shown[], events: readonly PlaygroundEvent[]): Step[] {
  let next = 0
  const typesBefore = (index: number): Shown[] =>
    shown.slice(next, (next = Math.max(next, index))).filter(({ kind }) => kind === 'type')
  const steps = events.flatMap((event): Step[] => {
    if (event.kind === 'started') return []
    if (event.kind === 'printed') return [event]
    const { index = -1, text } = event
    const subject = shown[index]
    if (subject === undefined) return [{ kind: 'error', text: `It threw ${text}` }]
    return [
      ...typesBefore(index),
      { ...subject, [event.kind === 'value' ? 'value' : 'error']: text },
    ]
  })
  return [...steps, ...typesBefore(shown.length)]
}

const WHY_NOT_RUN: Partial<Record<PlaygroundResult, string>> = {
  'not-loaded': 'That happened while your file was loading.',
  'no-scope': 'The process that ran it ended.',
}

export function whyStopped(
  outcome: Outcome<PlaygroundResult>,
  timeLimit: number,
): string | undefined {
  switch (outcome.kind) {
    case 'done':
      return WHY_NOT_RUN[outcome.result]
    case 'timeout':
      return `It did not finish in ${count(timeLimit, 'second')}. --timeout gives more.`
    case 'memory':
      return 'It ran out of memory.'
    case 'crash':
      return `The process that ran it ended. ${outcome.detail}`
  }
}
