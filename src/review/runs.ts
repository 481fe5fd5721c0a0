import { errorMessage } from '../base/errors'
import { withConsent } from '../evaluate/target'
import type { Iteration } from '../workspace/iteration'
import type { Review } from './review'
import { evaluateAll, examineAll, type RunProblem } from './run-all'

/** A run of many solutions, which goes on while the mentor reads. */
export interface Batch {
  readonly isRunning: boolean
  readonly task: 'tests' | 'challenges'
  /** The mentor stopped it before its end. */
  readonly isStopped: boolean
  readonly done: number
  readonly total: number
  readonly problems: readonly string[]
}

const NEW_BATCH = { isRunning: true, isStopped: false, done: 0, total: 0, problems: [] }

/** The runs that a mentor asks for from the page. Asking is consent. */
export class Runs {
  batch: Batch = { ...NEW_BATCH, isRunning: false, task: 'tests' }
  private stopping = new AbortController()
  private finished: Promise<unknown> = Promise.resolve()
  private examining: Promise<unknown> = Promise.resolve()

  constructor(private readonly review: Review) {}

  async evaluate(iterations: readonly Iteration[], fresh: boolean): Promise<void> {
    for (const iteration of iterations.toReversed()) {
      await this.review.evaluator.evaluate(withConsent(this.review.itemOf(iteration).target), {
        fresh,
      })
    }
  }

  /** One at a time, since two would spoil each other's timings. */
  examine(iteration: Iteration): Promise<void> {
    const done = this.examining.then(() => this.review.findings.examine(iteration))
    this.examining = done.catch(() => {})
    return done
  }

  startBatch(iterations: readonly Iteration[], task: Batch['task']): Batch {
    if (this.batch.isRunning) return this.batch
    this.batch = { ...NEW_BATCH, task, total: iterations.length }
    this.stopping = new AbortController()
    this.finished = this.runBatch(iterations, task)
      .then((problems) => problems.map(({ message }) => message))
      .catch((error: unknown) => [errorMessage(error)])
      .then((problems) => {
        const isStopped = this.stopping.signal.aborted
        this.batch = { ...this.batch, isRunning: false, isStopped, problems }
      })
    return this.batch
  }

  async stopBatch(): Promise<Batch> {
    this.stopping.abort()
    await this.finished
    return this.batch
  }

  private async runBatch(
    iterations: readonly Iteration[],
    task: Batch['task'],
  ): Promise<RunProblem[]> {
    const { signal } = this.stopping
    const onProgress = (done: number): void => void (this.batch = { ...this.batch, done })
    if (task === 'tests') return evaluateAll(this.review, iterations, { signal, onProgress })
    // Challenges need each verdict in full, and the cache may have lost it.
    const problems = await evaluateAll(this.review, iterations, { signal, onProgress: () => {} })
    return [...problems, ...(await examineAll(this.review, iterations, { signal, onProgress }))]
  }
}
