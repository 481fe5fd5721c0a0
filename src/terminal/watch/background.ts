// Slow work that goes on beside the loop. Each delivers nothing once its signal has aborted.
import { setTimeout as sleep } from 'node:timers/promises'
import type { Advice } from '../../advice/advice'
import { Adviser } from '../../advice/adviser'
import { errorMessage } from '../../base/errors'
import { fingerprint } from '../../base/hash'
import type { ComparisonReport } from '../../compare/report'
import type { Assignment } from '../../evaluate/assignment'
import type { Evaluator } from '../../evaluate/evaluator'
import { type Target, withoutOwnTests } from '../../evaluate/target'
import { targetsToCompare } from '../../resolve/comparison'
import { openThreadsOn } from '../../review/open-threads'
import type { NamedThread } from '../../review/threads'
import { needExercise } from '../../track/exercise'

/** Someone who is still typing saves again within this time, and needs both cores for that. */
const ADVICE_DELAY_MS = 800

export async function fetchAdvice(
  { exercise }: Assignment,
  target: Target,
  signal: AbortSignal,
  deliver: (advice: Advice[]) => void,
): Promise<void> {
  const adviser = new Adviser({ background: true })
  signal.addEventListener('abort', () => adviser.close())
  try {
    await sleep(ADVICE_DELAY_MS, undefined, { signal })
    const advice = await adviser.advise(withoutOwnTests(target).code, exercise)
    if (!signal.aborted) deliver(advice)
  } catch {
    // Advice is an extra here. `reprise analyze` says what went wrong.
  } finally {
    adviser.close()
  }
}

const COMMENTS_POLL_MS = 1500

/** Comments arrive from another terminal, by `import`, and no save announces them. */
export function watchComments(
  { workspace, slug }: Assignment,
  known: readonly NamedThread[],
  signal: AbortSignal,
  deliver: (comments: NamedThread[]) => void,
): void {
  let seen = fingerprint(known)
  const timer = setInterval(() => {
    const comments = openThreadsOn(workspace, slug)
    if (fingerprint(comments) !== seen) deliver(comments)
    seen = fingerprint(comments)
  }, COMMENTS_POLL_MS)
  signal.addEventListener('abort', () => clearInterval(timer))
}

export interface ComparisonUpdate {
  readonly report?: ComparisonReport
  readonly progress?: string
  readonly problem?: string
}

/** Delivers the comparison twice: at once without cost, and then with it. */
export async function fetchComparison(
  assignment: Assignment,
  evaluator: Evaluator,
  signal: AbortSignal,
  deliver: (update: ComparisonUpdate) => void,
): Promise<void> {
  let report: ComparisonReport | undefined
  const onProgress = (label: string, done: number, total: number): void =>
    deliver({ report, progress: `${label.toLowerCase()} ${done}/${total}` })
  try {
    const { compareDesigns } = await import('../../compare/comparison')
    const { reportOf } = await import('../../compare/report')
    const exercise = needExercise(assignment, 'references')
    const targets = targetsToCompare(assignment, exercise).filter(({ trust }) => trust === 'full')
    for (const cost of [false, true]) {
      const comparison = await compareDesigns(exercise, targets, {
        evaluator,
        signal,
        cost,
        onProgress,
      })
      report = await reportOf(exercise, targets, comparison, true)
    }
    if (!signal.aborted) deliver({ report })
  } catch (error) {
    if (!signal.aborted) deliver({ problem: errorMessage(error) })
  }
}
