import type { Job } from '../job'
import type { JestEvent } from './events'

export interface Run {
  readonly job: Job
  /** The test file, as the job names it. */
  readonly file: string
  readonly emit: (event: JestEvent) => void
}

// Jest builds the environment and calls the resolver itself, so they learn of the job from here.
let run: Run | undefined

export function beginRun(next: Run): void {
  run = next
}

export function currentRun(): Run {
  if (run === undefined) throw new Error('Jest was started without a job')
  return run
}
