// A worker's end of its line to the parent: requests come on standard input, and replies go to
// descriptor 3, one JSON value on each line.
import fs from 'node:fs'
import readline from 'node:readline'
import { errorCode } from '../../base/user-error'

export type Reply<Event, Result> =
  { readonly event: Event } | { readonly result: Result } | { readonly fault: string }

const REPLY_DESCRIPTOR = 3
const { writeSync } = fs

/** Blocks until it is written: what comes next may be an endless loop. */
function send(reply: Reply<unknown, unknown>): void {
  let rest = Buffer.from(`${JSON.stringify(reply)}\n`)
  while (rest.length > 0) {
    try {
      rest = rest.subarray(writeSync(REPLY_DESCRIPTOR, rest))
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') process.exit()
    }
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
  async function answer(line: string): Promise<void> {
    try {
      const result = await handle(JSON.parse(line) as Request, (event) => send({ event }))
      send({ result: result ?? null })
      afterReply?.()
    } catch (error) {
      send({ fault: (error as Error | undefined)?.stack ?? String(error) })
    }
  }
  readline
    .createInterface({ input: process.stdin })
    .on('line', (line) => void answer(line))
    .on('close', () => process.exit())
}
