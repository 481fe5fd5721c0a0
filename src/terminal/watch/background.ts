// Slow work that goes on beside the loop. Each delivers nothing once its signal has aborted.
import { setImmediate as nextTurn } from 'node:timers/promises'
import { errorMessage, isExpected } from '../../base/errors'
import { fingerprint } from '../../base/hash'
import type { Feedback } from '../../challenge/feedback'
import type { Tools } from '../../challenge/tools'
import type { ComparisonReport } from '../../compare/report'
import type { Assignment } from '../../evaluate/assignment'
import type { Target } from '../../evaluate/target'
import { targetsToCompare } from '../../resolve/comparison'
import { type Inbox, inboxOf } from '../../review/inbox'
import { needExercise } from '../../track/exercise'

/** Someone who is still typing saves again within this time, and needs both cores for that. */
const PAUSE_MS = 800

export interface FeedbackRequest {
  readonly assignment: Assignment
  readonly passed: Target
  /** The ids of the challenges that a mentor has set, and of the one that is on the screen. */
  readonly first: readonly string[]
}

/** Delivers the feedback each time that it grows, or else why there is none. */
export async function fetchFeedback(
  { assignment, passed, first }: FeedbackRequest,
  tools: Tools,
  signal: AbortSignal,
  deliver: (update: Feedback | string) => void,
): Promise<void> {
  try {
    // The verdict is drawn first.
    await nextTurn(undefined, { signal })
    const { feedbackOn } = await import('../../challenge/feedback')
    const options = { signal, first, pauseMs: PAUSE_MS, withAdvice: true, onUpdate: deliver }
    await feedbackOn(assignment, passed, tools, options)
  } catch (error) {
    if (signal.aborted) return
    if (!isExpected(error)) throw error
    deliver(`The challenges and the advice are not complete. ${errorMessage(error)}`)
  }
}

const COMMENTS_POLL_MS = 1500

/** Comments arrive from another terminal, by `import`, and no save announces them. */
export function watchComments(
  { workspace, slug }: Assignment,
  known: Inbox,
  signal: AbortSignal,
  deliver: (inbox: Inbox) => void,
): void {
  let seen = fingerprint(known)
  const timer = setInterval(() => {
    const inbox = inboxOf(workspace, slug)
    if (fingerprint(inbox) !== seen) deliver(inbox)
    seen = fingerprint(inbox)
  }, COMMENTS_POLL_MS)
  signal.addEventListener('abort', () => clearInterval(timer))
}

export interface ComparisonUpdate {
  readonly report?: ComparisonReport
  readonly progress?: string
  readonly problem?: string
}

/** Delivers the comparison after each of its stages. */
export async function fetchComparison(
  assignment: Assignment,
  { evaluator, adviser }: Tools,
  signal: AbortSignal,
  deliver: (update: ComparisonUpdate) => void,
): Promise<void> {
  let report: ComparisonReport | undefined
  const onProgress = (label: string, done: number, total: number): void =>
    deliver({ report, progress: `${label.toLowerCase()} ${done}/${total}` })
  try {
    const { compareInStages } = await import('../../compare/comparison')
    const { ReferenceCache } = await import('../../compare/reference-cache')
    const { nearestToEach, reportOf } = await import('../../compare/report')
    const exercise = needExercise(assignment, 'references')
    const targets = targetsToCompare(assignment, exercise).filter(({ trust }) => trust === 'full')
    const nearest = nearestToEach(exercise, targets, adviser)
    const cache = new ReferenceCache(assignment.workspace)
    const options = { evaluator, cache, signal, cost: true, onProgress }
    for await (const { stage, comparison } of compareInStages(exercise, targets, options)) {
      report = reportOf(
        exercise,
        targets,
        comparison,
        true,
        stage === 'verdicts' ? [] : await nearest,
      )
      if (!signal.aborted) deliver({ report, progress: 'comparing…' })
    }
    if (!signal.aborted) deliver({ report })
  } catch (error) {
    if (!signal.aborted) deliver({ problem: errorMessage(error) })
  }
}
