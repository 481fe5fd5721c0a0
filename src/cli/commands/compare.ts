import path from 'node:path'
import { UserError } from '../../base/errors'
import { shownPath } from '../../base/files'
import { lines, paragraphs } from '../../base/words'
import { compareDesigns, type Comparison } from '../../compare/comparison'
import { type ComparisonReport, reportOf } from '../../compare/report'
import type { Assignment } from '../../evaluate/assignment'
import { withEvaluator } from '../../evaluate/evaluator'
import { type Target, warnOfEncodings, withConsent } from '../../evaluate/target'
import { targetsToCompare } from '../../resolve/comparison'
import { resolveTargets } from '../../resolve/resolve'
import { paint } from '../../terminal/paint'
import { inline, wrap } from '../../terminal/text'
import { comparisonView } from '../../terminal/views/comparison'
import { type Exercise, needExercise } from '../../track/exercise'
import { progressOf } from '../../workspace/progress'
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
  targets: readonly Target[],
  { candidates }: Comparison,
): boolean {
  const hasPassed = targets.some(
    ({ origin }, index) => origin.kind !== 'reference' && candidates[index]?.status === 'pass',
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
  const { assignment, targets: named } = resolveTargets([first, ...rest])
  const exercise = needExercise(assignment, 'references to compare with')
  if (options.html !== undefined) checkPageFile(options.html)
  const targets = targetsToCompare(assignment, exercise, named)
  if (targets.length === 0)
    throw new UserError(`${exercise.slug} has no designs yet. Name some files.`)
  warnOfEncodings(...targets)
  await needConsent(targets, options)

  const comparison = await withEvaluator({ timeout: options.timeout }, (evaluator) =>
    withProgress((onProgress) =>
      compareDesigns(exercise, targets.map(withConsent), {
        evaluator,
        cost: options.cost,
        onProgress,
      }),
    ),
  )
  const spoilers =
    named.some(({ origin }) => origin.kind === 'reference') ||
    !isMidway(assignment, exercise, targets, comparison) ||
    (await confirm('You have not passed yet. Show how the references work?', options))
  const comparisonReport = await reportOf(exercise, targets, comparison, spoilers)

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
