import { Console } from 'node:console'
import { Writable } from 'node:stream'
import { currentRun } from './current-run'

const MAX_CHARACTERS_PER_TEST = 4000
const CUT_NOTICE = `\n[Output cut after ${MAX_CHARACTERS_PER_TEST} characters]\n`

let allowance = MAX_CHARACTERS_PER_TEST

let currentTest = (): number | undefined => undefined

/** `find` gives the index of the test whose code is running now. */
export function attributeOutput(find: () => number | undefined): void {
  currentTest = find
}

export function resetOutputLimit(): void {
  allowance = MAX_CHARACTERS_PER_TEST
}

function print(chunk: unknown): void {
  if (allowance < 0) return
  const text = typeof chunk === 'string' ? chunk : Buffer.from(chunk as Uint8Array).toString()
  const kept = text.length > allowance ? text.slice(0, allowance) + CUT_NOTICE : text
  allowance -= text.length
  currentRun().emit({ kind: 'printed', text: kept, index: currentTest() })
}

// Replacing `write` leaves out the stream's queue, which an endless loop would fill.
function capture<Stream extends NodeJS.WritableStream>(stream: Stream): Stream {
  stream.write = (chunk: unknown, ...rest: unknown[]): boolean => {
    print(chunk)
    const done = rest.at(-1)
    if (typeof done === 'function') (done as () => void)()
    return true
  }
  return stream
}

export function captureStandardStreams(): void {
  capture(process.stdout)
  capture(process.stderr)
}

/** A console whose output is sent at once. Jest's keeps it until the file is done. */
export function streamingConsole(): Console {
  return new Console({
    stdout: capture(new Writable()),
    ignoreErrors: false,
    colorMode: false,
    inspectOptions: { depth: 4 },
  })
}
