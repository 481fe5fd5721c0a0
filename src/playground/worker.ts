// Runs the snippets of `reprise try`, each inside the scope of the one before it.
import { setTimeout as sleep } from 'node:timers/promises'
import { inspect, types } from 'node:util'
import { cut } from '../base/words'
import { type Compiled, loadModules } from '../compare/modules'
import { serve } from '../runner/process/channel'
import type { PlaygroundEvent, PlaygroundRequest, PlaygroundResult } from './protocol'

type Evaluate = (code: string) => unknown

/** A direct `eval` sees every name around it, exported or not. */
const KEEP_SCOPE = '\n;__try.keep((__code) => eval(__code))'
const NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u
const MAX_CHARACTERS = 10_000
const PROMISE_WAIT_MS = 2000

let emit: (event: PlaygroundEvent) => void = () => {}
let evaluate: Evaluate | undefined
let allowance = MAX_CHARACTERS

const textOf = (value: unknown): string => cut(inspect(value, { depth: 4 }), MAX_CHARACTERS)

function threw(error: unknown, index?: number): void {
  const text = types.isNativeError(error) ? `${error.name}: ${error.message}` : textOf(error)
  emit({ kind: 'threw', text: cut(text, MAX_CHARACTERS), index })
}

/** Waits a little for a promise, because `Promise { <pending> }` says nothing. */
async function show(index: number, value: unknown): Promise<void> {
  const text =
    types.isPromise(value) &&
    (await Promise.race([
      value.then(
        (result) => `Promise { ${textOf(result)} }`,
        (error) => `Promise { <rejected> ${String(error)} }`,
      ),
      sleep(PROMISE_WAIT_MS, '', { ref: false }),
    ]))
  emit({ kind: 'value', index, text: text || textOf(value) })
}

function load({ entry, files }: Compiled): void {
  const exported = loadModules({ entry, files: { ...files, [entry]: files[entry] + KEEP_SCOPE } })
  // The compiler turns `export const x` into `exports.x`, which leaves no `x` in the scope.
  const names = Object.keys(exported).filter((name) => name !== 'default' && NAME.test(name))
  evaluate?.(`const { ${names.join(', ')} } = exports${KEEP_SCOPE}`)
}

function print(chunk: unknown): boolean {
  const text = String(chunk)
  if (allowance > 0) emit({ kind: 'printed', text: cut(text, allowance) })
  allowance -= text.length
  return true
}

Object.assign(globalThis, { __try: { show, threw, keep: (next: Evaluate) => (evaluate = next) } })
process.stdout.write = process.stderr.write = print
process.on('uncaughtException', (error) => threw(error))

serve<PlaygroundRequest, PlaygroundEvent, PlaygroundResult>(async (request, send) => {
  emit = send
  allowance = MAX_CHARACTERS
  emit({ kind: 'started' })
  if (request.compiled) evaluate = undefined
  else if (evaluate === undefined) return 'no-scope'
  try {
    if (request.compiled) load(request.compiled)
    await evaluate?.(`(async () => {${request.script}${KEEP_SCOPE}})()`)
    return 'kept'
  } catch (error) {
    threw(error)
    return evaluate === undefined ? 'not-loaded' : 'dropped'
  }
})
