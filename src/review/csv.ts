// The class as a spreadsheet: one row for each solution.
import { stringify } from 'csv-stringify/sync'
import { cut } from '../base/words'
import { readHistory } from '../workspace/history'
import { ME } from '../workspace/iteration'
import { hasQuestion } from './priority'
import type { Summary } from './queue'
import type { Review } from './review'

export const CSV_COLUMNS = [
  ...['learner', 'exercise', 'verdict', 'passed', 'total', 'first_failure', 'spec', 'claimed'],
  ...['iterations', 'challenges_met', 'challenges', 'review', 'open_comments', 'updated', 'note'],
] as const

type Row = Partial<Record<(typeof CSV_COLUMNS)[number], string | number>>

/** Excel's own limit for a cell is 32,767 characters. */
const MAX_CELL_LENGTH = 2000

const MONTH =
  '(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(uary|ruary|ch|il|e|y|ust|t?ember|ober)?'
/** Excel would store these as a number or a date, and so change them. */
const NOT_KEPT = new RegExp(
  `^(0\\d+|\\d{12,}|\\d+e-?\\d+|\\d+([-/]\\d+){1,2}|${MONTH}[- ]?\\d+|\\d+[- ]?${MONTH})$`,
  'i',
)

/** Someone's text, in a form that stays text. The library guards the start of a cell. */
function asText(text: string): string {
  const line = cut(text, MAX_CELL_LENGTH)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    // Where the separator is a semicolon, Excel starts a cell after each one, even inside quotes.
    .replace(/;(?=[ "]*[=+\-@＝＋－＠])/g, ";'")
  return NOT_KEPT.test(line) ? `'${line}` : line
}

function reviewStateOf(summary: Summary): string {
  if (summary.waiting) return hasQuestion(summary) ? 'question' : 'waiting'
  return summary.isApproved ? 'approved' : 'reviewed'
}

function rowOf({ workspace }: Review, summary: Summary): Row {
  const { author, exercise, iterations, challenges } = summary
  const latest = iterations.at(-1)
  const saved = readHistory(workspace, author, exercise).iterations.at(-1)
  // Whoever reads only the verdict must never take a claim for one.
  const result = latest?.claimed ? undefined : latest
  return {
    learner: asText(author),
    exercise: asText(exercise),
    verdict: result?.status ?? 'not-run',
    passed: result?.passed,
    total: result?.total,
    first_failure: asText(result?.firstFailure ?? ''),
    spec: latest?.hasSpec ? (latest.isByOwnSpec ? 'own' : 'track') : 'none',
    claimed: latest?.claimed ? latest.status : undefined,
    iterations: iterations.length,
    challenges_met: challenges?.met,
    challenges: challenges?.total,
    review: reviewStateOf(summary),
    open_comments: summary.openComments,
    // Excel reads this as a time, in any language.
    updated: saved && new Date(saved.createdAt).toISOString().slice(0, 19).replace('T', ' '),
    note: asText(saved?.note ?? ''),
  }
}

/** The user's own work is left out, unless the review is of that. */
export function classCsv(review: Review): { text: string; rows: number } {
  const rows = review.queue
    .summaries(review.scope)
    .filter(({ author }) => author !== ME || review.scope.author === ME)
    .sort((a, b) => a.author.localeCompare(b.author) || a.exercise.localeCompare(b.exercise))
    .map((summary) => rowOf(review, summary))
  // Without the byte-order mark, Excel would not take it for UTF-8.
  const options = { bom: true, record_delimiter: 'windows', escape_formulas: true } as const
  const text = stringify(rows, { ...options, header: true, columns: CSV_COLUMNS })
  return { text, rows: rows.length }
}
