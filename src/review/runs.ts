import { errorMessage } from '../base/errors'
import { withConsent } from '../evaluate/target'
import type { Iteration } from '../workspace/iteration'
import type { Review } from './review'
import { evaluateAll } from './run-all'

/** A run of many solutions, which goes on while the mentor reads. */
export interface Batch {
  readonly isRunning: boolean
  readonly done: number
  readonly total: number
  readonly problems: readonly string[]
}

/** The runs that a mentor asks for from the page. Asking is consent. */
export class Runs {
  batch: Batch = { isRunning: false, done: 0, total: 0, problems: [] }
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
    const done = this.examining.then(() =>
      this.review.findings.examine(this.review.itemOf(iteration)),
    )
    this.examining = done.catch(() => {})
    return done
  }

  startBatch(slug: string | undefined): Batch {
    if (this.batch.isRunning) return this.batch
    const progress = (done: number, total: number): void => {
      this.batch = { isRunning: true, done, total, problems: [] }
    }
    void evaluateAll(this.review, this.review.histories(slug).flat(), progress)
      .then((problems) => problems.map(({ message }) => message))
      .catch((error: unknown) => [errorMessage(error)])
      .then((problems) => (this.batch = { ...this.batch, isRunning: false, problems }))
    return this.batch
  }
}
