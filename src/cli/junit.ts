// Verdicts as JUnit XML, which CI services show as a list of tests.
import builder, { type TestSuite } from 'junit-report-builder'
import { withSlashes } from '../base/files'
import { readTextQuietly } from '../base/source-text'
import { warn } from '../base/warnings'
import { firstLine, lines, paragraphs } from '../base/words'
import type { CodeFrame, TestResult, Verdict } from '../runner/verdict'
import { writeOutput } from './write-output'

const NAME = 'Reprise'
const MAX_OLD_BYTES = 64 * 2 ** 20

/** One solution. Without a verdict, `reason` says why it was not run. */
export type Suite =
  | { readonly name: string; readonly verdict: Verdict; readonly diagnosis?: string }
  | { readonly name: string; readonly reason: string; readonly isFault?: boolean }

/** XML cannot hold these, even escaped. */
function xmlText(text: string): string {
  return text.replace(
    /[^\t\n\r\x20-\x7e\xa0-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu,
    (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

const placeOf = (frame: Pick<CodeFrame, 'file' | 'line'> | undefined): string | undefined =>
  frame && `at ${withSlashes(frame.file)}:${frame.line}`

interface Case {
  readonly name: string
  readonly outcome?: 'failure' | 'error' | 'skipped'
  readonly message?: string
  readonly file?: string
  readonly output?: string
}

const OUTCOMES = { pass: undefined, fail: 'failure', 'not-run': 'skipped' } as const

function testCaseOf(
  { name, status, message, frame, output, interrupted }: TestResult,
  diagnosis?: string,
): Case {
  const outcome = interrupted ? 'error' : OUTCOMES[status]
  return {
    name,
    outcome,
    message: paragraphs(message, placeOf(frame), diagnosis),
    file: frame?.file,
    output,
  }
}

/** Whatever keeps a solution from passing is in some case, so that CI never shows it as green. */
function casesOf(suite: Suite): Case[] {
  if (!('verdict' in suite))
    return [
      {
        name: 'The solution runs',
        outcome: suite.isFault ? 'error' : 'skipped',
        message: suite.reason,
      },
    ]
  const { tests, typeErrors, message, frame } = suite.verdict
  const first = tests.find(({ status }) => status === 'fail')
  const cases = tests.map((test) => testCaseOf(test, test === first ? suite.diagnosis : undefined))
  if (message !== undefined && !tests.some(({ interrupted }) => interrupted)) {
    const text = paragraphs(message, placeOf(frame))
    cases.push({ name: 'The solution runs', outcome: 'error', message: text, file: frame?.file })
  }
  const errors = typeErrors.filter(({ test }) => test === undefined)
  if (errors.length > 0) {
    const text = paragraphs(
      ...errors.map((each) => lines(each.message, placeOf(each), each.explanation)),
    )
    cases.push({
      name: 'The types check',
      outcome: 'failure',
      message: text,
      file: errors[0]?.file,
    })
  }
  return cases
}

function addCase(
  suite: TestSuite,
  className: string,
  { name, outcome, message = '', file, output }: Case,
): void {
  const added = suite.testCase().className(className).name(xmlText(name))
  if (file !== undefined) added.file(xmlText(withSlashes(file)))
  const text = xmlText(message)
  if (outcome === 'skipped') added.skipped()
  if (outcome === 'failure') added.failure(firstLine(text)).stacktrace(text)
  if (outcome === 'error') added.error(firstLine(text), undefined, text)
  const printed = lines(outcome === 'skipped' && text, output && xmlText(output))
  if (printed !== '') added.standardOutput(printed)
}

export function junitText(suites: readonly Suite[]): string {
  const report = builder.newBuilder().name(NAME)
  for (const suite of suites) {
    const name = xmlText(withSlashes(suite.name))
    const added = report.testSuite().name(name)
    for (const each of casesOf(suite)) addCase(added, name, each)
  }
  return `${report.build()}\n`
}

export function writeJunit(file: string, suites: readonly Suite[]): void {
  const isOurs = (old: string): boolean =>
    /<testsuites[^>]* name="Reprise"/.test(readTextQuietly(old, MAX_OLD_BYTES))
  warn(...writeOutput(file, junitText(suites), isOurs))
}
