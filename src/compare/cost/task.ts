import type { Compiled } from '../modules'

/** One thing to measure: a workload at one size, or the memory of an instance. */
export type Task = { readonly workload: number; readonly size: number } | 'memory'

export interface MeasureRequest {
  readonly solution: Compiled
  readonly probe: Compiled
  readonly task: Task
  /** Runs the task a few times, and measures nothing. */
  readonly dryRun?: boolean
}

/** Nanoseconds for one operation or bytes for one instance, or what was thrown instead. */
export type Sample = number | { readonly thrown: string }
