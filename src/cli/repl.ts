import readline from 'node:readline'
import { errorMessage, isExpected } from '../base/errors'
import type { Playground } from '../playground/playground'
import type { Trial } from '../playground/trial'
import { printError } from './output'

/** Reads inputs until the end. Node's own REPL would not wait for one before it starts the next. */
export async function repl(playground: Playground, onTrial: (trial: Trial) => void): Promise<void> {
  const isTerminal = Boolean(process.stdin.isTTY && process.stdout.isTTY)
  const reader = readline.createInterface({
    input: process.stdin,
    output: isTerminal ? process.stdout : undefined,
  })
  let pending = ''
  let running: AbortController | undefined
  let isOpen = true

  function prompt(): void {
    reader.setPrompt(pending === '' ? '> ' : '… ')
    if (isOpen) reader.prompt()
  }

  /** An empty line ends an input that is incomplete. */
  async function answer(line: string, isLast: boolean): Promise<void> {
    const input = pending + line
    pending = ''
    if (input.trim() === '') return
    const { signal } = (running = new AbortController())
    try {
      const trial = await playground.run(input, signal)
      if (trial.isIncomplete && !isLast) pending = `${input}\n`
      else onTrial(trial)
    } catch (error) {
      if (!signal.aborted && !isExpected(error)) throw error
      printError(
        signal.aborted ? 'Stopped. Your earlier variables are gone.' : errorMessage(error),
        {},
      )
    } finally {
      running = undefined
    }
  }

  reader.on('close', () => (isOpen = false))
  reader.on('SIGINT', () => {
    if (running) return running.abort()
    if (pending === '' && reader.line === '') return reader.close()
    pending = ''
    reader.write(null, { ctrl: true, name: 'e' })
    reader.write(null, { ctrl: true, name: 'u' })
    prompt()
  })
  prompt()
  for await (const line of reader) {
    if (line.trim() === '.exit') break
    await answer(line, line.trim() === '')
    prompt()
  }
  await answer('', true)
  reader.close()
}
