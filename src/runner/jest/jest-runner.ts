import { distFile } from '../../base/installation'
import type { Job } from '../job'
import type { Outcome } from '../process/outcome'
import { type Health, type RunOptions, Supervisor } from '../process/supervisor'
import { HEAP_LIMIT_MB, LARGE_PROGRAM_FLAGS, type ProcessOptions } from '../process/worker-process'
import type { JestEvent } from './events'
import { NO_EVAL_FLAG } from './shared-process'
import { Transcript } from './transcript'

export interface TestRun {
  readonly transcript: Transcript
  readonly outcome: Outcome<unknown>
  /** As from `Date.now()`. */
  readonly endedAt: number
  /** Earlier tests took so long that the last one had less than its own limit. */
  readonly isShortOfTime: boolean
  readonly heapLimitMb: number
}

/** One test may take the time limit, and a whole run this many times as long. */
export const LIMITS_PER_RUN = 3

const WARM_UP: Job = {
  dialect: 'track',
  solution: 'none.ts',
  files: { 'warm.spec.ts': "import 'fast-check'\nit('runs', () => expect(1 as number).toBe(1))" },
  testFiles: ['warm.spec.ts'],
  ownTests: [],
  candidateFiles: [],
  preparesNext: true,
}

export interface JestRunnerOptions extends Pick<
  ProcessOptions,
  'confined' | 'readable' | 'heapLimitMb'
> {
  readonly keepsSpare?: boolean
  /** It runs the code of many people, of whom none may affect another. */
  readonly isShared?: boolean
}

export interface TestRunOptions extends RunOptions {
  /** Gets the address at which a job with `debugging` waits. */
  readonly onListening?: (url: string) => void
}

/** Jest, kept warm in a process of its own. */
export class JestRunner {
  private readonly supervisor: Supervisor<Job, JestEvent, Health>

  constructor(private readonly options: JestRunnerOptions) {
    const { keepsSpare, isShared, ...processOptions } = options
    this.supervisor = new Supervisor({
      ...processOptions,
      name: 'the tests',
      script: distFile('runner', 'jest', 'worker.js'),
      nodeFlags: [...LARGE_PROGRAM_FLAGS, ...(isShared ? [NO_EVAL_FLAG] : [])],
      slowMs: 1000,
      warmUp: keepsSpare ? WARM_UP : undefined,
      healthAfter: (health) => health,
    })
  }

  async run(job: Job, limitMs: number, options: TestRunOptions): Promise<TestRun> {
    let isShortOfTime = false
    const { outcome, events } = await this.supervisor.request(job, {
      ...options,
      // A debugger's Stop button kills the process.
      retries: job.debugging === undefined,
      limitAfter: (event, elapsedMs) => {
        const { kind } = event
        if (kind === 'listening') options.onListening?.(event.url)
        if (kind === 'stuck') return 0
        if (kind !== 'listening' && kind !== 'evaluating' && kind !== 'started') return undefined
        const leftMs = limitMs * LIMITS_PER_RUN - elapsedMs
        isShortOfTime = leftMs < limitMs
        return Math.min(limitMs, leftMs)
      },
    })
    const transcript = new Transcript()
    for (const event of events) transcript.record(event)
    const heapLimitMb = this.options.heapLimitMb ?? HEAP_LIMIT_MB
    return { transcript, outcome, endedAt: Date.now(), isShortOfTime, heapLimitMb }
  }

  close(): void {
    this.supervisor.close()
  }
}
