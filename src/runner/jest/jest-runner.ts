import { distFile } from '../../base/installation'
import type { Job } from '../job'
import type { Outcome } from '../process/outcome'
import { type Health, type RunOptions, Supervisor } from '../process/supervisor'
import { LARGE_PROGRAM_FLAGS } from '../process/worker-process'
import type { JestEvent } from './events'
import { Transcript } from './transcript'

export interface TestRun {
  readonly transcript: Transcript
  readonly outcome: Outcome<unknown>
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
}

/** Jest, kept warm in a process of its own. */
export class JestRunner {
  private readonly supervisor: Supervisor<Job, JestEvent, Health>

  constructor({ confined, keepsSpare }: { confined: boolean; keepsSpare?: boolean }) {
    this.supervisor = new Supervisor({
      name: 'the tests',
      script: distFile('runner', 'jest', 'worker.js'),
      nodeFlags: LARGE_PROGRAM_FLAGS,
      confined,
      slowMs: 1000,
      warmUp: keepsSpare ? WARM_UP : undefined,
      healthAfter: (health) => health,
    })
  }

  async run(job: Job, limitMs: number, options: RunOptions): Promise<TestRun> {
    const { outcome, events } = await this.supervisor.request(job, {
      ...options,
      limitAfter: ({ kind }, elapsedMs) =>
        kind === 'evaluating' || kind === 'started'
          ? Math.min(limitMs, limitMs * LIMITS_PER_RUN - elapsedMs)
          : undefined,
    })
    const transcript = new Transcript()
    for (const event of events) transcript.record(event)
    return { transcript, outcome }
  }

  close(): void {
    this.supervisor.close()
  }
}
