import path from 'node:path'
import { shownPath } from '../../base/files'
import { UserError } from '../../base/user-error'
import { type Comparison, compareDesigns } from '../../compare/comparison'
import { lineUp } from '../../compare/line-up'
import { type ComparisonReport, reportOf } from '../../compare/report'
import { withJudge } from '../../runner/runner'
import { paint } from '../../terminal/paint'
import { inline, lines, paragraphs, wrap } from '../../terminal/text'
import { comparisonView } from '../../terminal/views/comparison'
import type { Exercise } from '../../track/exercise'
import { type Assignment, needExercise, warnOfEncodings } from '../../workspace/assignment'
import { progressOf } from '../../workspace/progress'
import { chooseWithCandidates } from '../choose-assignment'
import { confirm, type ConsentOptions, needConsent } from '../consent'
import { type JsonOption, report, withProgress } from '../output'
import { checkPageFile, writePage } from '../page-file'

interface Options extends JsonOption, ConsentOptions {
  readonly cost: boolean
  readonly html?: string
  readonly timeout?: number
}

/** In the middle of an exercise, the references' code and ideas would give the answer away. */
function isMidway(
  { workspace, isExternal }: Assignment,
  exercise: Exercise,
  { candidates }: Comparison,
): boolean {
  const hasPassed = candidates.some(
    ({ name, status }) => status === 'pass' && !name.startsWith('ref/'),
  )
  return !isExternal && !hasPassed && progressOf(workspace, exercise).state === 'started'
}

function footer(
  { comparison, walkThrough }: ComparisonReport,
  exercise: Exercise,
  { argument }: Assignment,
  { html }: Options,
  width: number,
): string {
  const { exercise: slug } = comparison
  const hidden = "The references' ideas and code are hidden until you pass. --yes shows them now."
  return lines(
    walkThrough === undefined
      ? wrap(hidden, width)
      : `Walk-through: ${inline(shownPath(path.join(exercise.folder, 'iterations', 'README.md')))}`,
    html === undefined
      ? paint.dim(
          `Code side by side, with charts: reprise compare ${argument ?? slug} --html ${slug}.html`,
        )
      : `Wrote ${inline(html)}. Open it in a browser.`,
  )
}

export async function run(
  first: string | undefined,
  rest: string[],
  options: Options,
): Promise<void> {
  const { assignment, names } = await chooseWithCandidates([first, ...rest])
  const exercise = needExercise(assignment, 'references to compare with')
  if (options.html !== undefined) checkPageFile(options.html)
  const entries = lineUp(assignment, exercise, names)
  if (entries.length === 0)
    throw new UserError(`${exercise.slug} has no designs yet. Name some files.`)
  warnOfEncodings(...entries)
  await needConsent(entries, options)

  const candidates = entries.map(({ candidate }) => candidate)
  const comparison = await withJudge({ timeoutSeconds: options.timeout }, (judge) =>
    withProgress((onProgress) =>
      compareDesigns(exercise, candidates, { judge, cost: options.cost, onProgress }),
    ),
  )
  const spoilers =
    names.some((name) => /^ref\b/i.test(name)) ||
    !isMidway(assignment, exercise, comparison) ||
    (await confirm('You have not passed yet. Show how the references work?', options))
  const comparisonReport = await reportOf(exercise, entries, comparison, spoilers)

  if (options.html !== undefined) {
    const { comparisonPage } = await import('../../web/compare/page')
    writePage(options.html, comparisonPage(comparisonReport))
  }
  const withNearest = comparison.candidates.map((each, index) => ({
    ...each,
    nearest: comparisonReport.designs[index]?.nearest,
  }))
  report(options, { ...comparison, candidates: withNearest }, (width) =>
    paragraphs(
      comparisonView(comparisonReport, width),
      footer(comparisonReport, exercise, assignment, options, width),
    ),
  )
}
