// Slow work that goes on beside the loop. Each returns the way to call it off.
import { Adviser } from '../../advice/adviser'
import type { Advice } from '../../advice/advice'
import { fingerprint } from '../../base/hash'
import { errorMessage } from '../../base/user-error'
import type { ComparisonReport } from '../../compare/report'
import { openThreadsOn } from '../../review/open-threads'
import type { NamedThread } from '../../review/threads'
import type { Judge } from '../../runner/runner'
import {
  type Assignment,
  type Entry,
  needExercise,
  withoutOwnTests,
} from '../../workspace/assignment'

export type CallOff = () => void

/** Someone who is still typing saves again within this time, and needs both cores for that. */
const ADVICE_DELAY_MS = 800

export function fetchAdvice(
  { exercise }: Assignment,
  entry: Entry,
  deliver: (advice: Advice[]) => void,
): CallOff {
  let adviser: Adviser | undefined
  const callOff = (): void => {
    clearTimeout(delay)
    adviser?.close()
    adviser = undefined
  }
  const delay = setTimeout(() => {
    adviser = new Adviser({ background: true })
    adviser
      .advise(withoutOwnTests(entry).candidate, exercise)
      .then((advice) => adviser && deliver(advice))
      .catch(() => {}) // Advice is a bonus here. `reprise analyze` says what went wrong.
      .finally(callOff)
  }, ADVICE_DELAY_MS)
  return callOff
}

const COMMENTS_POLL_MS = 1500

/** Comments arrive from another terminal, by `import`, and no save announces them. */
export function watchComments(
  { workspace, slug }: Assignment,
  known: readonly NamedThread[],
  deliver: (comments: NamedThread[]) => void,
): CallOff {
  let seen = fingerprint(known)
  const timer = setInterval(() => {
    const comments = openThreadsOn(workspace, slug)
    if (fingerprint(comments) !== seen) deliver(comments)
    seen = fingerprint(comments)
  }, COMMENTS_POLL_MS)
  return () => clearInterval(timer)
}

export interface ComparisonNews {
  readonly report?: ComparisonReport
  readonly progress?: string
  readonly problem?: string
}

/** Delivers the comparison twice: at once without cost, and then with it. */
export function fetchComparison(
  assignment: Assignment,
  judge: Judge,
  deliver: (banner: ComparisonNews) => void,
): CallOff {
  const wanted = new AbortController()
  let report: ComparisonReport | undefined
  const onProgress = (label: string, done: number, total: number): void => {
    wanted.signal.throwIfAborted()
    deliver({ report, progress: `${label.toLowerCase()} ${done}/${total}` })
  }

  async function compare(): Promise<void> {
    const { compareDesigns } = await import('../../compare/comparison')
    const { lineUp } = await import('../../compare/line-up')
    const { reportOf } = await import('../../compare/report')
    const exercise = needExercise(assignment, 'references')
    const entries = lineUp(assignment, exercise, []).filter(({ candidate }) => candidate.trusted)
    const candidates = entries.map(({ candidate }) => candidate)
    for (const cost of [false, true]) {
      const comparison = await compareDesigns(exercise, candidates, { judge, cost, onProgress })
      report = await reportOf(exercise, entries, comparison, true)
    }
    wanted.signal.throwIfAborted()
    deliver({ report })
  }

  compare().catch(
    (error: unknown) => wanted.signal.aborted || deliver({ problem: errorMessage(error) }),
  )
  return () => wanted.abort()
}
