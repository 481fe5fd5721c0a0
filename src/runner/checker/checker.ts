import { distFile } from '../../base/installation'
import type { SourceFiles } from '../../base/source-text'
import { UserError } from '../../base/user-error'
import type { Job } from '../job'
import { Child, type Ending, LARGE_PROGRAM_FLAGS } from '../process/worker-process'
import type { CheckerRequest, CheckerResult, CheckReport } from './report'

/** Types can loop too. The limit is never short, as the first check loads the libraries. */
const LEAST_LIMIT_MS = 30_000
const PATIENCE_MS = 5000

/** The type checker, kept warm in a process of its own. It runs nobody's code. */
export class Checker {
  private child: Child<CheckerRequest, 'started', CheckerResult> | undefined
  private queue: Promise<unknown> = Promise.resolve()
  private isClosed = false

  check(job: Job, limitMs = 0): Promise<Ending<CheckReport>> {
    return this.ask({ kind: 'check', job }, limitMs) as Promise<Ending<CheckReport>>
  }

  /** Each file as CommonJS. */
  async transpile(files: SourceFiles): Promise<SourceFiles> {
    const ending = await this.ask({ kind: 'transpile', files }, 0)
    if (ending.kind !== 'done')
      throw new UserError('The compiler gave up on this code. Simplify it.')
    return ending.result as SourceFiles
  }

  /** Ends the request in progress, unless it finishes soon. */
  abandon(): void {
    const { child, queue } = this
    const patience = setTimeout(() => child?.stop(), PATIENCE_MS).unref()
    void queue.then(() => clearTimeout(patience))
  }

  close(): void {
    this.isClosed = true
    this.child?.retire()
  }

  // Queued here, so that a request that kills the process does not take the next one with it.
  private ask(request: CheckerRequest, limitMs: number): Promise<Ending<CheckerResult>> {
    const ending = this.queue.then((): Promise<Ending<CheckerResult>> => {
      if (this.isClosed) return Promise.resolve({ kind: 'stopped' })
      if (!this.child?.isAlive) {
        this.child = new Child(distFile('runner', 'checker', 'worker.js'), {
          nodeFlags: LARGE_PROGRAM_FLAGS,
        })
      }
      const limit = Math.max(limitMs, LEAST_LIMIT_MS)
      return this.child.request(request, (_started, setLimit) => setLimit(limit))
    })
    this.queue = ending
    return ending
  }
}
