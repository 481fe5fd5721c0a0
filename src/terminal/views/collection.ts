import path from 'node:path'
import { count, firstLine, grouped, lines, listed, paragraphs } from '../../base/words'
import { scoreOf, type Verdict } from '../../runner/verdict'
import { paint } from '../paint'
import { clip, indent, inline, padEnd, table, widthOf, wrap } from '../text'
import { detailView, scoreView, type VerdictLayout, warningsView } from './verdict'

export interface FolderResult extends Verdict {
  readonly exercise: string
  readonly folder: string
  readonly iteration?: number
  readonly author?: string
}

export interface SkippedFolder {
  readonly folder: string
  readonly reason: string
  /** It holds a solution to this exercise, and nothing to test it with. */
  readonly exercise?: string
  readonly noSpec?: true
}

const NAMES_LISTED = 4
/** A cause is not worth reading in a narrower column, and goes on a line of its own. */
const LEAST_CAUSE_WIDTH = 30

/** Each folder's path from where the paths part, so that two of one exercise can be told apart. */
function labelsOf(results: readonly FolderResult[]): string[] {
  const paths = results.map(({ folder }) => path.resolve(folder).split(path.sep))
  const ownParts = results.some(({ iteration }) => iteration !== undefined) ? 2 : 1
  const [first = []] = paths
  const shared = first.findIndex((part, at) =>
    paths.some((parts) => parts[at] !== part || at >= parts.length - ownParts),
  )
  return paths.map((parts) => inline(parts.slice(shared).join('/')))
}

function causeOf({ kind, status, message, tests, typeErrors, folder }: FolderResult): string {
  if (status === 'pass') return ''
  if (message !== undefined) {
    const [cause = '', detail = ''] = message.replaceAll(folder + path.sep, '').split('\n')
    return kind === 'load-error' ? detail : cause
  }
  const failure = tests.find((test) => test.status === 'fail')
  if (failure !== undefined) return failure.name
  const [problem] = typeErrors
  return problem
    ? `${path.basename(problem.file)}:${problem.line} ${firstLine(problem.message)}`
    : ''
}

function tableView(results: readonly FolderResult[], labels: string[], width: number): string {
  const rows = results.map((result, at) => ({
    label: labels[at] ?? '',
    score: scoreView(scoreOf(result)),
    cause: inline(causeOf(result)),
  }))
  const widest = (cell: 'label' | 'score'): number =>
    Math.max(...rows.map((row) => widthOf(row[cell])))
  if (width - widest('label') - widest('score') >= LEAST_CAUSE_WIDTH) {
    return table(
      rows.map(({ label, score, cause }) => [label, score, cause]),
      width,
    )
  }
  const labelWidth = widest('label')
  return lines(
    ...rows.flatMap(({ label, score, cause }) => [
      clip(`${padEnd(label, labelWidth)}  ${score}`, width),
      indent(wrap(cause, width - 2)),
    ]),
  )
}

function someOf(names: readonly string[]): string {
  if (names.length <= NAMES_LISTED + 1) return listed(names)
  return listed([...names.slice(0, NAMES_LISTED), `${names.length - NAMES_LISTED} more`])
}

/** A notice that is true of many folders is shown once. */
function groupNotices(notices: readonly (readonly [name: string, message: string])[]): string[] {
  const names = new Map<string, string[]>()
  for (const [name, message] of notices) names.set(message, [...(names.get(message) ?? []), name])
  return Array.from(names, ([message, all]) => `${someOf(all)}: ${message}`)
}

function totalView(results: readonly FolderResult[]): string {
  const scores = results.map(scoreOf)
  const passing = scores.filter(({ status }) => status === 'pass').length
  const sum = (field: 'passed' | 'total'): number =>
    scores.reduce((total, score) => total + score[field], 0)
  const text =
    `${grouped(passing)} of ${count(results.length, 'folder')} ${results.length === 1 ? 'passes' : 'pass'}` +
    ` · ${grouped(sum('passed'))} of ${count(sum('total'), 'test')}`
  return paint.bold(passing === results.length ? paint.green(`✓ ${text}`) : paint.red(`✗ ${text}`))
}

function noSpecView(skipped: readonly SkippedFolder[], width: number): string | undefined {
  const exercises = skipped.flatMap(({ noSpec, exercise = '' }) => (noSpec ? [exercise] : []))
  if (exercises.length === 0) return undefined
  const [verb, them] = exercises.length === 1 ? ['has', 'it'] : ['have', 'them']
  const names = someOf([...new Set(exercises)])
  return wrap(
    `${count(exercises.length, 'folder')} ${verb} no spec, and Reprise has none for ${them}. Not run: ${inline(names)}.`,
    width,
  )
}

export function collectionView(
  results: readonly FolderResult[],
  skipped: readonly SkippedFolder[],
  { width, all }: VerdictLayout,
): string {
  const labels = labelsOf(results)
  const labelled = results.map((result, at) => ({ result, label: labels[at] ?? '' }))
  const failing = labelled.filter(({ result }) => result.status !== 'pass')
  const notices = groupNotices([
    ...labelled.flatMap(({ result, label }) =>
      result.notices.map(({ message }) => [label, message] as const),
    ),
    ...skipped
      .filter(({ noSpec }) => !noSpec)
      .map(({ folder, reason }) => [folder, `Skipped, as it ${reason}.`] as const),
  ])
  const details = (all ? failing : []).map(({ result, label }) =>
    lines(paint.bold(label), indent(detailView({ ...result, notices: [] }, { width: width - 2 }))),
  )
  const next =
    failing.length > 0 &&
    !all &&
    'Name one folder to see where it goes wrong, or add --all to see that for each.'
  return paragraphs(
    ...details,
    results.length > 0 && tableView(results, labels, width),
    warningsView(notices, width),
    lines(
      results.length > 0 && totalView(results),
      noSpecView(skipped, width),
      next && paint.dim(wrap(next, width)),
    ),
  )
}
