// Results go to standard output, and progress to standard error.
import { errorCode } from '../base/errors'
import type { Notice } from '../base/notice'
import { withLinks } from '../terminal/links'
import { paint } from '../terminal/paint'
import { clip, hanging, inline, plain } from '../terminal/text'

export const EXIT = { success: 0, doesNotPass: 1, error: 2 } as const
export type ExitCode = (typeof EXIT)[keyof typeof EXIT]

export interface JsonOption {
  readonly json?: boolean
}

const MAX_WIDTH = 100
const BAR_WIDTH = 20

// A reader such as `head` may leave early, and a terminal may be closed, which is no fault.
process.stdout.on('error', (error) => {
  if (!['EPIPE', 'EIO'].includes(errorCode(error) ?? '')) throw error
})

export function outputWidth(): number {
  return Math.min(process.stdout.columns || 80, MAX_WIDTH)
}

export function print(text: string): void {
  if (text !== '') process.stdout.write(`${withLinks(text)}\n`)
}

/** On standard error, so that --json stays whole, and over any progress bar. */
export function printWarning({ message }: Notice): void {
  const { stderr } = process
  const text = hanging(paint.yellow('! '), plain(message), outputWidth())
  stderr.write(`${stderr.isTTY ? '\r\x1b[K' : ''}${text}\n`)
}

export function printJson(value: unknown, indentation = 2): void {
  // JSON leaves these control characters raw, and a terminal would obey them.
  const escaped = JSON.stringify(value, null, indentation).replace(
    /[\x7f-\x9f]/g,
    (control) => `\\u00${control.charCodeAt(0).toString(16)}`,
  )
  process.stdout.write(`${escaped}\n`)
}

/** The JSON has no `tests`, which tells it from a verdict. */
export function printError(message: string, { json }: JsonOption, indentation?: number): void {
  process.stderr.write(`${plain(message)}\n`)
  if (json) printJson({ status: 'error', message }, indentation)
}

/** Prints `data` under --json, and the view otherwise. */
export function report({ json }: JsonOption, data: unknown, view: (width: number) => string): void {
  if (json) printJson(data)
  else print(view(outputWidth()))
}

export type ShowProgress = (label: string, done: number, total: number) => void

/** A bar in a terminal, and one line for each new label elsewhere. */
export async function withProgress<Result>(
  work: (show: ShowProgress) => Promise<Result>,
): Promise<Result> {
  const { stderr } = process
  let lastLabel = ''
  const show: ShowProgress = (label, done, total) => {
    const filled = Math.round((BAR_WIDTH * done) / Math.max(total, 1))
    const bar = `[${'#'.repeat(filled).padEnd(BAR_WIDTH, '-')}] ${done}/${total} ${inline(label)}`
    if (stderr.isTTY) stderr.write(`\r\x1b[K${clip(bar, (stderr.columns || 80) - 1)}`)
    else if (label !== lastLabel) stderr.write(`${inline(label)}…\n`)
    lastLabel = label
  }
  try {
    return await work(show)
  } finally {
    if (stderr.isTTY && lastLabel !== '') stderr.write('\r\x1b[K')
  }
}
