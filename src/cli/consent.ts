import readline from 'node:readline/promises'
import { UserError } from '../base/user-error'
import { listed } from '../base/words'
import { plain } from '../terminal/text'
import type { Entry } from '../workspace/assignment'
import { EXAMPLE } from '../workspace/iteration'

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

/**
 * The example ships with Reprise, so running it needs no asking. Nor does someone else's Exercism
 * folder, which is `current` only when the user has pointed the command at it.
 */
function foreignNames(entries: readonly Entry[]): string[] {
  return entries
    .filter(({ candidate }) => candidate.name !== 'current')
    .filter(
      ({ candidate, iteration }) =>
        !candidate.trusted && (iteration?.author !== EXAMPLE || iteration.origin),
    )
    .map(({ candidate }) => candidate.name)
}

/** Other people's code runs only after a yes or --run. */
export async function mayRun(
  entries: readonly Entry[],
  options: ConsentOptions,
  how = 'confined',
): Promise<boolean> {
  const names = foreignNames(entries)
  if (names.length === 0 || options.run) return true
  return confirm(`Run someone else's code (${listed(names)}), ${how}?`, options)
}

export async function needConsent(
  entries: readonly Entry[],
  options: ConsentOptions,
  how?: string,
): Promise<void> {
  if (await mayRun(entries, options, how)) return
  throw new UserError(
    `Nothing was done: ${listed(foreignNames(entries))} came from someone else. ` +
      `Add --run to let it run, ${how ?? 'confined'}.`,
  )
}
