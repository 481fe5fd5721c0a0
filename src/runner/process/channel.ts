// A worker's end of its connection to the parent: requests come on standard input, and messages go
// to descriptor 3, one JSON value on each line.
import fs from 'node:fs'
import { performance } from 'node:perf_hooks'
import readline from 'node:readline'
import { errorCode } from '../../base/errors'

export type Message<Event, Result> =
  | { readonly kind: 'started'; readonly pid: number }
  | { readonly kind: 'event'; readonly event: Event }
  | { readonly kind: 'result'; readonly result: Result }
  /** The worker's own code threw. */
  | { readonly kind: 'error'; readonly stack: string; readonly code: string | undefined }
  /** The code that it was given is nested more deeply than the stack allows. */
  | { readonly kind: 'overflow' }
  /** The code that it runs is about to send a signal. */
  | { readonly kind: 'signal' }
  /** Sent only for the sake of its `Usage`. */
  | { readonly kind: 'heartbeat' }

/** What a worker has used since it started, in milliseconds. It goes with every message. */
export interface Usage {
  readonly cpu: number
  /** Spent waiting for a timer, or for input or output. */
  readonly idle: number
}

const MESSAGE_DESCRIPTOR = 3
const HEARTBEAT_MS = 100
const { writeSync } = fs
const cpuUsage = process.cpuUsage.bind(process)
const { nodeTiming } = performance

function usage(): Usage {
  const { user, system } = cpuUsage()
  return { cpu: (user + system) / 1000, idle: nodeTiming.idleTime }
}

/** Blocks until it is written: what comes next may be an endless loop. */
function send(message: Message<unknown, unknown>): void {
  let rest = Buffer.from(`${JSON.stringify({ ...message, usage: usage() })}\n`)
  while (rest.length > 0) {
    try {
      rest = rest.subarray(writeSync(MESSAGE_DESCRIPTOR, rest))
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') process.exit()
    }
  }
}

/** So that the parent can tell code that kills its own process from a kill by someone else. */
function announceSignals(): void {
  const kill = process.kill.bind(process)
  process.kill = (...args) => {
    send({ kind: 'signal' })
    return kill(...args)
  }
}

export type Handler<Request, Event, Result> = (
  request: Request,
  emit: (event: Event) => void,
) => Result | Promise<Result>

/** Answers requests until the parent goes. The parent sends one at a time. */
export function serve<Request, Event, Result>(
  handle: Handler<Request, Event, Result>,
  afterReply?: () => void,
): void {
  let isBusy = false
  const heartbeat = setTimeout(() => {
    if (!isBusy) return
    send({ kind: 'heartbeat' })
    heartbeat.refresh()
  }, HEARTBEAT_MS).unref()

  async function answer(line: string): Promise<void> {
    isBusy = true
    heartbeat.refresh()
    try {
      const result = await handle(JSON.parse(line) as Request, (event) =>
        send({ kind: 'event', event }),
      )
      send({ kind: 'result', result })
      afterReply?.()
    } catch (error) {
      const stack = (error as Error | undefined)?.stack ?? String(error)
      send(
        error instanceof RangeError
          ? { kind: 'overflow' }
          : { kind: 'error', stack, code: errorCode(error) },
      )
    }
    isBusy = false
  }
  send({ kind: 'started', pid: process.pid })
  announceSignals()
  readline
    .createInterface({ input: process.stdin })
    .on('line', (line) => void answer(line))
    .on('close', () => process.exit())
}
