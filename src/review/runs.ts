import { errorMessage } from '../base/user-error'
import { Judge } from '../runner/runner'
import type { Iteration } from '../workspace/iteration'
import type { Review } from './review'
import { judgeAll } from './run-all'

/** A run of many solutions, which goes on while the mentor reads. */
export interface Batch {
  readonly isRunning: boolean
  readonly done: number
  readonly total: number
  readonly problems: readonly string[]
}

/** The runs that a mentor asks for from the page. Its judge stays warm between clicks. */
export class Runs {
  batch: Batch = { isRunning: false, done: 0, total: 0, problems: [] }
  private readonly warm: Judge
  private examining: Promise<unknown> = Promise.resolve()

  constructor(private readonly review: Review) {
    this.warm = new Judge({ timeoutSeconds: review.verdicts.limitSeconds })
  }

  async judge(iterations: readonly Iteration[], afresh: boolean): Promise<void> {
    const { exercises, verdicts } = this.review
    for (const iteration of iterations.toReversed()) {
      await verdicts.judge(exercises.workOf(iteration), this.warm, afresh)
    }
  }

  /** One at a time, since two would spoil each other's timings. */
  examine(iteration: Iteration): Promise<void> {
    const { exercises, verdicts } = this.review
    const done = this.examining.then(() =>
      verdicts.examine(exercises.workOf(iteration), this.warm.checker),
    )
    this.examining = done.catch(() => {})
    return done
  }

  startBatch(slug: string | undefined): Batch {
    if (this.batch.isRunning) return this.batch
    const progress = (done: number, total: number): void => {
      this.batch = { isRunning: true, done, total, problems: [] }
    }
    void judgeAll(this.review, this.review.histories(slug).flat(), progress)
      .catch((error: unknown) => [errorMessage(error)])
      .then((problems) => (this.batch = { ...this.batch, isRunning: false, problems }))
    return this.batch
  }
}
