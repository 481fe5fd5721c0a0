// Runs many people's code. Whoever calls this has the mentor's consent.
import pMap from 'p-map'
import { ToolError, UserError } from '../base/errors'
import { concurrencyFor, withEvaluator } from '../evaluate/evaluator'
import { withConsent } from '../evaluate/target'
import { type Iteration, iterationName } from '../workspace/iteration'
import type { Review } from './review'

export type OnProgress = (done: number, total: number) => void

/** Why one iteration has no result. */
export interface RunProblem {
  /** `tool` is a fault of ours, and another run may do better. */
  readonly kind: 'files' | 'tool'
  readonly message: string
}

export interface RunAllOptions {
  readonly onProgress: OnProgress
  readonly fresh?: boolean
  /** Stops the runs in progress, and starts no more. What has finished is kept. */
  readonly signal?: AbortSignal
}

/** Starting a runner takes about as long as this many warm verdicts. */
const ITERATIONS_PER_RUNNER = 6

/** A problem with one iteration costs only itself. Its files are read in its turn, to keep memory level. */
async function runEach(
  iterations: readonly Iteration[],
  concurrency: number,
  { onProgress, signal }: RunAllOptions,
  work: (iteration: Iteration) => Promise<unknown>,
): Promise<RunProblem[]> {
  const problems: RunProblem[] = []
  let done = 0
  onProgress(done, iterations.length)
  const attempt = async (iteration: Iteration): Promise<void> => {
    if (signal?.aborted) return
    try {
      await work(iteration)
    } catch (error) {
      if (signal?.aborted) return
      if (!(error instanceof UserError || error instanceof ToolError)) throw error
      const message = `${iteration.slug} ${iterationName(iteration)}: ${error.message}`
      problems.push({ kind: error instanceof ToolError ? 'tool' : 'files', message })
    }
    onProgress(++done, iterations.length)
  }
  await pMap(iterations, attempt, { concurrency })
  return problems
}

export function evaluateAll(
  review: Review,
  iterations: readonly Iteration[],
  options: RunAllOptions,
): Promise<RunProblem[]> {
  const { fresh, signal } = options
  const { isByTrackSpec } = review
  const concurrency = concurrencyFor(iterations.length, ITERATIONS_PER_RUNNER)
  return withEvaluator({ timeout: review.timeout, concurrency }, (evaluator) => {
    signal?.addEventListener('abort', () => evaluator.close())
    return runEach(iterations, concurrency, options, (iteration) =>
      evaluator.evaluate(withConsent(review.itemOf(iteration, isByTrackSpec).target), { fresh }),
    )
  })
}

/** Findings, for those that have a verdict and pass. It takes a second or two for each. */
export function examineAll(
  review: Review,
  iterations: readonly Iteration[],
  options: RunAllOptions,
): Promise<RunProblem[]> {
  // A core stays free, since one finding comes from timing.
  const concurrency = Math.max(1, concurrencyFor(Infinity) - 1)
  return runEach(iterations, concurrency, options, (iteration) =>
    review.findings.examine(iteration, options.signal),
  )
}
