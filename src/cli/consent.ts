import readline from 'node:readline/promises'
import { UserError } from '../base/errors'
import { listed } from '../base/words'
import type { Target } from '../evaluate/target'
import { plain } from '../terminal/text'

export interface ConsentOptions {
  readonly yes?: boolean
  readonly run?: boolean
}

export const canAsk = (): boolean => process.stdin.isTTY && process.stderr.isTTY

/** No, unless the user says yes. Without a terminal nothing is asked. */
export async function confirm(question: string, { yes }: ConsentOptions): Promise<boolean> {
  if (yes) return true
  if (!canAsk()) return false
  const terminal = readline.createInterface({ input: process.stdin, output: process.stderr })
  const answer = await new Promise<string>((resolve) => {
    terminal.on('close', () => resolve(''))
    terminal.question(`${plain(question)} [y/N] `).then(resolve, () => resolve(''))
  })
  terminal.close()
  return /^y(es)?$/i.test(answer.trim())
}

const namesNeedingConsent = (targets: readonly Target[]): string[] =>
  targets.filter(({ trust }) => trust === 'needs-consent').map(({ name }) => name)

/** Other people's code runs only after a yes or --run. Then `withConsent` lets a target run. */
export async function mayRun(
  targets: readonly Target[],
  options: ConsentOptions,
  how = 'confined',
): Promise<boolean> {
  const names = namesNeedingConsent(targets)
  if (names.length === 0 || options.run) return true
  return confirm(`Run someone else's code (${listed(names)}), ${how}?`, options)
}

export async function needConsent(
  targets: readonly Target[],
  options: ConsentOptions,
  how = 'confined',
): Promise<void> {
  if (await mayRun(targets, options, how)) return
  throw new UserError(
    `Nothing was done: ${listed(namesNeedingConsent(targets))} came from someone else. ` +
      `Add --run to let it run, ${how}.`,
  )
}
