import { messagesOf, type Notice } from '../../base/notice'
import { count, lines, paragraphs } from '../../base/words'
import type { Help } from '../../help/help'
import {
  type Score,
  scoreOf,
  type TestResult,
  type TypeProblem,
  type Verdict,
} from '../../runner/verdict'
import { paint } from '../paint'
import { hanging, indent, inline, plain, wrap } from '../text'
import { frameView, positionView, sentenceView } from './code'
import { currentPartView } from './parts'

export interface VerdictLayout {
  readonly width: number
  /** Every failure and type error, and not only the first. */
  readonly all?: boolean
  /** For a short screen: fewer lines around each place. */
  readonly compact?: boolean
  /** Leaves out the line about --all, which watch mode does not have. */
  readonly quiet?: boolean
  readonly help?: Help
}

const TYPE_ERRORS_SHOWN = 3

/** "✓ 58 of 58", "✗ 12 of 58" or "✗ timeout, 3 of 58" */
export function scoreView({ status, passed, total }: Score): string {
  const tally = `${passed} of ${total}`
  if (status === 'pass') return paint.green(`✓ ${tally}`)
  if (status === 'fail') return paint.red(passed === total ? `✗ types, ${tally}` : `✗ ${tally}`)
  return paint.red(total === 0 ? `✗ ${status}` : `✗ ${status}, ${tally}`)
}

export function summaryView(verdict: Verdict): string {
  const { status, passed, total } = scoreOf(verdict)
  const tally = `${passed} of ${total} ${verdict.partial ? 'chosen ' : ''}tests pass`
  if (status === 'pass' && verdict.partial)
    return `${paint.bold(`✓ ${tally}.`)} Only a full run can pass the exercise.`
  if (status === 'pass') return paint.bold(paint.green(`✓ ${tally}, and the types check`))
  if (verdict.kind === 'no-spec') return paint.bold(paint.yellow('No spec'))
  const facts = [
    { error: 'Error', timeout: 'Timeout', fail: '' }[status],
    total > 0 ? tally : '',
    verdict.typeErrors.length > 0 && status !== 'error'
      ? count(verdict.typeErrors.length, 'type error')
      : '',
  ]
  return paint.bold(paint.red(`✗ ${facts.filter(Boolean).join(' · ')}`))
}

export function warningsView(messages: readonly string[], width: number): string {
  return lines(...messages.map((message) => hanging(paint.yellow('! '), plain(message), width)))
}

export function noticesView(notices: readonly Notice[], width: number): string {
  return warningsView(messagesOf(notices), width)
}

function printedView(
  output: string | undefined,
  width: number,
  title = 'Printed',
): string | undefined {
  return output && lines(paint.dim(`${title}:`), indent(wrap(plain(output).trimEnd(), width - 2)))
}

function messageView(message: string, { width, compact }: VerdictLayout): string {
  const coloured = plain(
    compact ? message.replace(/^expect\(.*\n\n/m, '').replace(/\n\n/g, '\n') : message,
  )
    .replace(/^expect\(.*/gm, paint.dim)
    .replace(/^(Expected.*|- .*)/gm, paint.green)
    .replace(/^(Received.*|\+ .*)/gm, paint.red)
  return wrap(coloured, width)
}

function explanationView({ code, explanation }: Partial<TypeProblem> = {}, width: number): string {
  if (explanation === undefined) return ''
  return lines(
    sentenceView(explanation, width),
    paint.dim(`For an example: reprise explain TS${code}`),
  )
}

/** The type error that is a test's failure. */
const isCauseOf = (test: TestResult, { message, frame }: TypeProblem): boolean =>
  test.message === message && test.frame?.line === frame?.line

function failureView(test: TestResult, verdict: Verdict, layout: VerdictLayout): string {
  const inner = { ...layout, width: layout.width - 2 }
  const join = layout.compact ? lines : paragraphs
  const { diagnosis } = layout.help ?? {}
  const body = join(
    diagnosis?.test === test.name &&
      hanging(paint.yellow('→ '), sentenceView(diagnosis.message, Infinity), inner.width),
    // A hang is explained once, at the top.
    !(test.interrupted && test.message === verdict.message) &&
      messageView(test.message ?? '', inner),
    test.frame && frameView(test.frame, inner.width, layout.compact ? 1 : 2),
    test.specFrame && frameView(test.specFrame, inner.width, 0),
    explanationView(
      verdict.typeErrors.find((error) => isCauseOf(test, error)),
      inner.width,
    ),
    printedView(test.output, inner.width),
  )
  const title = paint.bold(inline(test.name)) + (test.own ? paint.dim(' (your own test)') : '')
  return join(hanging(paint.red('● '), title, layout.width), indent(body))
}

export function typeErrorView(problem: TypeProblem, layout: VerdictLayout): string {
  const width = layout.width - 2
  const position = problem.frame ? frameView(problem.frame, width, 0) : positionView(problem)
  return lines(
    hanging(
      paint.red('● '),
      `${paint.bold('Type error')}: ${plain(problem.message)}`,
      layout.width,
    ),
    indent(lines(position, explanationView(problem, width))),
  )
}

/** Everything below the summary: what went wrong, and where. */
export function detailView(verdict: Verdict, layout: VerdictLayout): string {
  const { width, all } = layout
  const failures = verdict.tests.filter(({ status }) => status === 'fail')
  const shownFailures = all ? failures : failures.slice(0, 1)
  const isSyntaxError = verdict.kind === 'syntax-error'
  // Errors after a syntax error are its echoes, and the message has the first.
  const typeErrors = verdict.typeErrors.filter(
    (error) => !shownFailures.some((test) => isCauseOf(test, error)) && (all || !isSyntaxError),
  )
  // An error inside a later test waits for that test's turn.
  const due = typeErrors.filter(
    ({ test }) => test === undefined || failures.length === 0 || test === failures[0]?.name,
  )
  const shownErrors = all ? typeErrors : due.slice(0, layout.compact ? 1 : TYPE_ERRORS_SHOWN)
  const hidden = [
    failures.length > shownFailures.length &&
      count(failures.length - shownFailures.length, 'more failing test'),
    typeErrors.length > shownErrors.length &&
      count(typeErrors.length - shownErrors.length, 'more type error'),
  ].filter(Boolean)
  const printing = verdict.tests.filter(({ status, output }) => status === 'pass' && output)
  const shownPrinting = all ? printing : failures.length === 0 ? printing.slice(0, 1) : []
  const errorViews = (which: (error: TypeProblem) => boolean): string[] =>
    shownErrors.filter(which).map((error) => typeErrorView(error, layout))

  return paragraphs(
    noticesView(verdict.notices, width),
    verdict.message && wrap(plain(verdict.message), width),
    verdict.frame && indent(frameView(verdict.frame, width - 2)),
    isSyntaxError && !all && indent(explanationView(verdict.typeErrors[0], width - 2)),
    // An error in the solution itself is often the cause of the failing test.
    ...errorViews(({ test }) => test === undefined),
    ...shownFailures.map((test) => failureView(test, verdict, layout)),
    ...errorViews(({ test }) => test !== undefined),
    printedView(verdict.output, width, 'Printed outside any test'),
    ...shownPrinting.map(({ name, output }) =>
      printedView(output, width, `Printed in "${inline(name)}"`),
    ),
    hidden.length > 0 &&
      !layout.quiet &&
      paint.dim(wrap(`And ${hidden.join(', ')}. --all shows them.`, width)),
  )
}

export function verdictView(verdict: Verdict, layout: VerdictLayout): string {
  const { help, width } = layout
  return paragraphs(
    summaryView(verdict),
    detailView(verdict, layout),
    help && currentPartView(help, width),
  )
}
