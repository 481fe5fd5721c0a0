import type { Notice } from '../../base/notice'

/** A position in one of a job's files. */
export interface Position {
  readonly file: string
  readonly line: number
  readonly column: number
}

export interface Failure {
  readonly message: string
  /** The stack, innermost first, with only the job's files. */
  readonly stack: readonly Position[]
  /** The smallest arguments on which a property fails, as fast-check lists them. */
  readonly counterexample?: string
  /** The code of a system error that says that the disk is at fault, such as `ENOSPC`. */
  readonly diskError?: string
}

export interface PlannedTest {
  readonly name: string
  readonly file: string
  readonly line: number | undefined
  /** The position of its top-level describe, from 1. */
  readonly block?: number
  readonly skipped: boolean
}

/** Sent as things happen, so that a hang loses nothing that came before it. */
export type JestEvent =
  /** The run waits until a debugger connects to this address. */
  | { readonly kind: 'listening'; readonly url: string }
  | { readonly kind: 'loading'; readonly file: string }
  /** One of the job's files is compiled and about to run. Until then, the time was ours. */
  | { readonly kind: 'evaluating' }
  | { readonly kind: 'planned'; readonly tests: readonly PlannedTest[] }
  /** `index` counts within the last plan. */
  | { readonly kind: 'started'; readonly index: number }
  | { readonly kind: 'finished'; readonly index: number; readonly failure: Failure | undefined }
  /** Concurrent tests print in turn, so `index` says whose it is, where that is known. */
  | { readonly kind: 'printed'; readonly text: string; readonly index?: number }
  /** A test has made another assertion, at this time as from `Date.now()`. Not sent for each. */
  | { readonly kind: 'progress'; readonly at: number }
  /** The run waits, and nothing is left that could end the wait. */
  | { readonly kind: 'stuck' }
  /** A failure outside any test. */
  | { readonly kind: 'load-error'; readonly failure: Failure }
  | { readonly kind: 'notice'; readonly notice: Notice }
