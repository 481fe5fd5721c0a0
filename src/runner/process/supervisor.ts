import { errorCode, errorMessage } from '../../base/errors'
import { checkInstallation } from '../../base/installation'
import { DISK_ERRORS, type Outcome, toolErrorFor, type WorkerFault } from './outcome'
import { startTimeLimit } from './time-limit'
import { type ProcessOptions, WorkerProcess } from './worker-process'

/** For our own work, such as starting. It is long because the machine may be busy. */
const START_LIMIT_MS = 120_000

const STARVED: WorkerFault = {
  kind: 'fault',
  detail: 'It got too little of the processor to finish. The machine may be too busy.',
}

/** A `large` process should be replaced soon. An `unusable` one, whose code may still run, at once. */
export type Health = 'good' | 'large' | 'unusable'

export interface SupervisorOptions<Request, Result> extends ProcessOptions {
  /** For messages, as in "the type checker". */
  readonly name: string
  /** A cancelled request may finish until it has run this long, which is quicker than a restart. */
  readonly slowMs?: number
  /** With this, a spare process starts before it is needed, and gets this request first. */
  readonly warmUp?: Request
  readonly healthAfter?: (result: Result) => Health
}

export interface RunOptions {
  readonly signal?: AbortSignal
  /** A time, as from `Date.now()`, at which the request times out whatever its own limit is. */
  readonly deadline?: number
}

export interface RequestOptions<Event> extends RunOptions {
  /**
   * How many milliseconds the worker may take after an event, if that sets a new limit. The first
   * limit marks where our own work ends and work on the code begins. `elapsedMs` counts from there.
   */
  readonly limitAfter: (event: Event, elapsedMs: number) => number | undefined
  /** Whether a request whose process dies is tried once more, as it is by default. */
  readonly retries?: boolean
}

export interface Reply<Event, Result> {
  readonly outcome: Outcome<Result>
  readonly events: readonly Event[]
}

/** Rejects as soon as the signal aborts, whatever becomes of the promise. */
function abortable<Value>(
  promise: Promise<Value>,
  signal: AbortSignal | undefined,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(signal?.reason as Error)
    signal?.addEventListener('abort', onAbort)
    promise.then(resolve, reject).finally(() => signal?.removeEventListener('abort', onAbort))
  })
}

/**
 * Keeps one worker process ready: starts it, queues its requests, keeps the time, and replaces it.
 * It also decides whose fault a failure is, so that nothing above it can blame the code for ours.
 */
export class Supervisor<Request, Event, Result> {
  private worker: WorkerProcess<Request, Event, Result> | undefined
  private spare: WorkerProcess<Request, Event, Result> | undefined
  private spareIsReady: Promise<unknown> = Promise.resolve()
  private isLarge = false
  private queue: Promise<unknown> = Promise.resolve()
  private readonly closing = new AbortController()

  constructor(private readonly options: SupervisorOptions<Request, Result>) {}

  /** Rejects with an `AbortError` if it is cancelled, and with a `ToolError` if the fault is ours. */
  request(request: Request, options: RequestOptions<Event>): Promise<Reply<Event, Result>> {
    const reply = this.queue.then(() => this.sendWithRetry(request, options))
    this.queue = reply.catch(() => {})
    return abortable(reply, options.signal)
  }

  /** Cancels every request, now and later. */
  close(): void {
    this.closing.abort()
    this.worker?.close()
    this.spare?.kill()
  }

  private async sendWithRetry(
    request: Request,
    options: RequestOptions<Event>,
  ): Promise<Reply<Event, Result>> {
    for (let isLastTry = options.retries === false; ; isLastTry = true) {
      const worker = await this.readyWorker(options)
      const wasUsed = worker.isUsed
      const { outcome, events } = await this.send(worker, request, options)
      this.throwIfCancelled(options)
      if (outcome.kind === 'done' || outcome.kind === 'timeout') return { outcome, events }
      // Without one of our packages, any worker fails in any way.
      checkInstallation()
      // Retry once in a new process: the cause may be chance, or an earlier request.
      if (!isLastTry && outcome !== STARVED && (outcome.kind !== 'memory' || wasUsed)) continue
      if (outcome.kind === 'fault') throw toolErrorFor(this.options.name, outcome)
      return { outcome, events }
    }
  }

  private async send(
    worker: WorkerProcess<Request, Event, Result>,
    request: Request,
    { limitAfter, signal, deadline }: RequestOptions<Event>,
  ): Promise<{ outcome: Outcome<Result> | WorkerFault; events: Event[] }> {
    const events: Event[] = []
    let beganAt: number | undefined
    let slowTimer: NodeJS.Timeout | undefined
    const kill = (): void => worker.kill()
    const timeOut = (): void => worker.kill({ kind: 'timeout' })
    const startTimer = setTimeout(timeOut, START_LIMIT_MS)
    const deadlineTimer =
      deadline === undefined ? undefined : setTimeout(timeOut, deadline - Date.now())
    let cancelLimit = (): void => clearTimeout(startTimer)
    // It may never end, so its replacement starts now.
    const onSlow = (): void => {
      this.startSpare()
      if (signal?.aborted) kill()
      else signal?.addEventListener('abort', kill)
    }

    const outcome = await worker.send(request, (event) => {
      events.push(event)
      const limit = limitAfter(event, worker.timeReported - (beganAt ?? worker.timeReported))
      if (limit === undefined) return
      beganAt ??= worker.timeReported
      slowTimer ??= setTimeout(onSlow, this.options.slowMs ?? 0)
      cancelLimit()
      cancelLimit = startTimeLimit(worker, limit, (expiry) =>
        expiry === 'timeout' ? timeOut() : worker.kill(STARVED),
      )
    })
    cancelLimit()
    clearTimeout(deadlineTimer)
    clearTimeout(slowTimer)
    signal?.removeEventListener('abort', kill)

    this.noteHealth(
      outcome.kind === 'done' ? (this.options.healthAfter?.(outcome.result) ?? 'good') : 'unusable',
    )
    return { outcome: beganAt === undefined ? beforeTheCode(outcome) : outcome, events }
  }

  private noteHealth(health: Health): void {
    this.isLarge = health === 'large'
    if (health === 'good') return
    this.startSpare()
    // A large process goes on working until its spare is ready.
    if (health === 'unusable' || this.spare === undefined) this.worker?.kill()
  }

  private async readyWorker(options: RunOptions): Promise<WorkerProcess<Request, Event, Result>> {
    if (!this.worker?.isAlive) await this.spareIsReady
    this.throwIfCancelled(options)
    if (this.spare?.isUsed && (this.isLarge || !this.worker?.isAlive)) {
      this.worker?.kill()
      this.worker = this.spare
      this.spare = undefined
    }
    try {
      if (!this.worker?.isAlive) this.worker = new WorkerProcess(this.options)
      return this.worker
    } catch (error) {
      throw toolErrorFor(this.options.name, {
        kind: 'fault',
        detail: errorMessage(error),
        code: errorCode(error),
      })
    }
  }

  private startSpare(): void {
    const { warmUp } = this.options
    if (warmUp === undefined || this.spare !== undefined || this.closing.signal.aborted) return
    try {
      const spare = (this.spare = new WorkerProcess(this.options))
      const limit = setTimeout(() => spare.kill(), START_LIMIT_MS)
      this.spareIsReady = spare.send(warmUp, () => {}).then(() => clearTimeout(limit))
    } catch {
      // The request that needs a process will meet the same error, and report it.
    }
  }

  private throwIfCancelled({ signal }: RunOptions): void {
    this.closing.signal.throwIfAborted()
    signal?.throwIfAborted()
  }
}

/** Until work on the code has begun, whatever goes wrong is our fault. */
function beforeTheCode<Result>(
  outcome: Outcome<Result> | WorkerFault,
): Outcome<Result> | WorkerFault {
  if (outcome.kind === 'done' || outcome.kind === 'fault') return outcome
  if (outcome.kind === 'crash') {
    const code = DISK_ERRORS.find((name) => outcome.detail.includes(name))
    return { ...outcome, kind: 'fault', code }
  }
  return {
    kind: 'fault',
    detail: `It ran out of ${outcome.kind === 'memory' ? 'memory' : 'time'} while it was starting.`,
  }
}
