import os from 'node:os'
import type { Checker } from '../runner/checker/checker'
import type { DebugRequest } from '../runner/debug'
import { Runner } from '../runner/runner'
import type { Verdict } from '../runner/verdict'
import { needsOwnProcess } from './isolation'
import { recordVerdict } from './record'
import { needDebuggable, runsConfined, type Target } from './target'
import { cacheKeyOf, cacheVerdict, readCachedVerdict } from './verdict-cache'

/** A runner has two processes of about 250 MB, so even a large machine gets only a few. */
const MAX_CONCURRENCY = 4

/** How many of `items` to work on at once, if a worker is worth starting for `perWorker` of them. */
export function concurrencyFor(items: number, perWorker = 1): number {
  return Math.max(
    1,
    Math.min(os.availableParallelism(), MAX_CONCURRENCY, Math.ceil(items / perWorker)),
  )
}

export interface EvaluatorOptions {
  /** --timeout, in seconds. It takes the place of every target's time limit. */
  readonly timeout?: number
  /** A time, as from `Date.now()`, at which any run times out. */
  readonly deadline?: number
  /** How many targets may run at the same time. The others wait. */
  readonly concurrency?: number
  /** For watch mode: spends a process so that no save waits for one to start. */
  readonly keepsSpare?: boolean
}

export interface EvaluateOptions {
  readonly signal?: AbortSignal
  /** Runs the code even if its verdict is cached. */
  readonly fresh?: boolean
}

/** The one way to a verdict. It starts no process until it needs one, and keeps them warm. */
export class Evaluator {
  private readonly slots: { readonly runner: Runner; load: number }[]
  /** So that the same code from two people runs once, even when both are reached together. */
  private readonly running = new Map<string, Promise<Verdict>>()

  constructor(private readonly options: EvaluatorOptions = {}) {
    const { concurrency = 1, keepsSpare } = options
    this.slots = Array.from({ length: concurrency }, () => ({
      runner: new Runner(keepsSpare),
      load: 0,
    }))
  }

  /** For work that needs the compiler and no verdict. */
  get checker(): Checker {
    return this.leastBusy().runner.checker
  }

  /**
   * Runs the target, and caches and records its verdict as its origin asks. If the run is cancelled
   * it rejects with an `AbortError`, and if the fault is ours with a `ToolError`. Nothing is stored
   * in either case.
   */
  async evaluate(target: Target, { signal, fresh }: EvaluateOptions = {}): Promise<Verdict> {
    const verdict =
      (fresh ? undefined : this.cachedVerdict(target)) ?? (await this.runOnce(target, signal))
    const notices = [...target.notices, ...verdict.notices, ...recordVerdict(target, verdict)]
    return { ...verdict, notices }
  }

  /** Runs the target under Node's inspector, with no time limit. Nothing is stored. */
  debug(target: Target, debug: DebugRequest): Promise<Verdict> {
    needDebuggable(target)
    const { code, spec, timeLimit } = target
    return this.leastBusy().runner.run({ code, spec, confined: false, timeLimit, debug }, {})
  }

  /** This runs nothing. */
  cachedVerdict(target: Target): Verdict | undefined {
    return readCachedVerdict(target, this.timeLimitOf(target))
  }

  /** Ends its processes, and cancels every run. */
  close(): void {
    for (const { runner } of this.slots) runner.close()
  }

  private runOnce(target: Target, signal: AbortSignal | undefined): Promise<Verdict> {
    // A shared run would be cancelled for everyone.
    if (target.origin.kind !== 'review' || signal !== undefined) return this.run(target, signal)
    const key = cacheKeyOf(target)
    const verdict =
      this.running.get(key) ?? this.run(target).finally(() => this.running.delete(key))
    this.running.set(key, verdict)
    return verdict
  }

  private async run(target: Target, signal?: AbortSignal): Promise<Verdict> {
    const { code, spec } = target
    const confined = runsConfined(target)
    const request = {
      code,
      spec,
      confined,
      needsOwnProcess: confined && needsOwnProcess(code, spec),
      timeLimit: this.timeLimitOf(target),
    }
    const slot = this.leastBusy()
    slot.load++
    const verdict = await slot.runner
      .run(request, { signal, deadline: this.options.deadline })
      .finally(() => slot.load--)
    cacheVerdict(target, request.timeLimit, verdict)
    return verdict
  }

  private timeLimitOf({ timeLimit }: Target): number {
    return this.options.timeout ?? timeLimit
  }

  private leastBusy(): (typeof this.slots)[number] {
    return this.slots.reduce((best, slot) => (slot.load < best.load ? slot : best))
  }
}

/** Lends an evaluator to `work`, and ends its processes afterwards. */
export async function withEvaluator<Result>(
  options: EvaluatorOptions,
  work: (evaluator: Evaluator) => Promise<Result>,
): Promise<Result> {
  const evaluator = new Evaluator(options)
  try {
    return await work(evaluator)
  } finally {
    evaluator.close()
  }
}
