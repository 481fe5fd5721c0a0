import path from 'node:path'
import { UserError } from '../../base/errors'
import { shownPath } from '../../base/files'
import { lines } from '../../base/words'
import { type Tools, withTools } from '../../challenge/tools'
import { compareInStages, type Comparison } from '../../compare/comparison'
import { ReferenceCache } from '../../compare/reference-cache'
import { type ComparisonReport, nearestToEach, reportOf } from '../../compare/report'
import type { Assignment } from '../../evaluate/assignment'
import { type Target, warnOfEncodings, withConsent } from '../../evaluate/target'
import { targetsToCompare } from '../../resolve/comparison'
import { resolveTargets } from '../../resolve/resolve'
import { paint } from '../../terminal/paint'
import { inline, wrap } from '../../terminal/text'
import { stageView } from '../../terminal/views/comparison'
import { type Exercise, needExercise } from '../../track/exercise'
import { progressOf } from '../../workspace/progress'
import { confirm, type ConsentOptions, needConsent } from '../consent'
import {
  type JsonOption,
  outputWidth,
  print,
  report,
  type ShowProgress,
  withProgress,
} from '../output'
import { checkPageFile, writePage } from '../page-file'

interface Options extends JsonOption, ConsentOptions {
  readonly cost: boolean
  readonly fresh?: boolean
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

/** Prints each section as soon as it is ready. */
async function compare(
  assignment: Assignment,
  exercise: Exercise,
  targets: readonly Target[],
  { evaluator, adviser }: Tools,
  options: Options & { readonly showsAll: boolean },
): Promise<ComparisonReport> {
  const nearest = nearestToEach(exercise, targets, adviser)
  let showProgress: ShowProgress | undefined
  const stages = compareInStages(exercise, targets, {
    evaluator,
    cache: new ReferenceCache(assignment.workspace, options.fresh),
    cost: options.cost,
    onProgress: (...progress) => showProgress?.(...progress),
  })
  let latest: ComparisonReport | undefined
  let spoilers: boolean | undefined
  for (;;) {
    // The progress bar is taken away before each section is printed.
    const next = await withProgress((show) => ((showProgress = show), stages.next()))
    if (next.done) return latest as ComparisonReport
    const { stage, comparison } = next.value
    spoilers ??=
      options.showsAll ||
      !isMidway(assignment, exercise, targets, comparison) ||
      (await confirm('You have not passed yet. Show how the references work?', options))
    latest = reportOf(
      exercise,
      targets,
      comparison,
      spoilers,
      stage === 'verdicts' ? [] : await nearest,
    )
    const sections = options.json ? '' : stageView(latest, stage, outputWidth())
    if (sections !== '') print(`${sections}\n`)
  }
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

  const showsAll = named.some(({ origin }) => origin.kind === 'reference')
  const comparisonReport = await withTools({ timeout: options.timeout }, (tools) =>
    compare(assignment, exercise, targets.map(withConsent), tools, { ...options, showsAll }),
  )
  const { comparison } = comparisonReport
  if (options.html !== undefined) {
    const { comparisonPage } = await import('../../web/compare/page')
    writePage(options.html, comparisonPage(comparisonReport))
  }
  const withNearest = comparison.candidates.map((each, index) => ({
    ...each,
    nearest: comparisonReport.designs[index]?.nearest,
    knownFlaw: comparisonReport.designs[index]?.knownFlaw,
  }))
  report(options, { ...comparison, candidates: withNearest }, (width) =>
    footer(comparisonReport, exercise, assignment, options, width),
  )
}
