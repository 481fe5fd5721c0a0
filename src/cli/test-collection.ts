// `reprise test` on a folder of exercises.
import pMap from 'p-map'
import { errorMessage, isExpected, ToolError } from '../base/errors'
import { shownPath } from '../base/files'
import { notice } from '../base/notice'
import { warn } from '../base/warnings'
import type { Collection, CollectionItem } from '../evaluate/assignment'
import { concurrencyFor, type Evaluator, withEvaluator } from '../evaluate/evaluator'
import type { Target } from '../evaluate/target'
import { errorVerdict, type Verdict, verdictJson } from '../runner/verdict'
import { collectionView, type FolderResult, type SkippedFolder } from '../terminal/views/collection'
import {
  EXIT,
  type ExitCode,
  type JsonOption,
  report,
  type ShowProgress,
  withProgress,
} from './output'

interface Options extends JsonOption {
  readonly all?: boolean
  readonly timeout?: number
  readonly junit?: string
}

/** With fewer, a second runner would take longer to start than it saved. */
const FOLDERS_PER_RUNNER = 3

const OUR_FAULT = 'could not be run, through no fault of its own'
const NO_SPEC = 'has no spec, and Reprise has none for its exercise'

/** `file` names the candidate in each folder, such as `.meta/proof.ci.ts`. */
async function verdictOf(
  item: CollectionItem,
  evaluator: Evaluator,
  file?: string,
): Promise<Verdict> {
  let target: Target
  try {
    target = item.target(file)
  } catch (error) {
    if (!isExpected(error)) throw error
    return errorVerdict('unreadable', errorMessage(error))
  }
  return evaluator.evaluate(target)
}

export async function testCollection(
  collection: Collection,
  candidate: string | undefined,
  options: Options,
): Promise<ExitCode> {
  const { items } = collection
  const file = candidate?.toLowerCase() === 'current' ? undefined : candidate
  const concurrency = concurrencyFor(items.length, FOLDERS_PER_RUNNER)
  const skipped: SkippedFolder[] = collection.skipped.map(({ path, reason }) => ({
    folder: shownPath(path),
    reason,
  }))
  let done = 0

  async function test(
    item: CollectionItem,
    evaluator: Evaluator,
    show: ShowProgress,
  ): Promise<FolderResult[]> {
    const { exercise, iteration, author } = item
    const folder = shownPath(item.folder)
    show(`Testing ${folder}`, done, items.length)
    try {
      return [{ exercise, folder, iteration, author, ...(await verdictOf(item, evaluator, file)) }]
    } catch (error) {
      if (!(error instanceof ToolError)) throw error
      warn(notice('tests-not-run', error.message))
      skipped.push({ folder, reason: OUR_FAULT })
      return []
    } finally {
      done++
    }
  }

  const outcomes = await withEvaluator({ timeout: options.timeout, concurrency }, (evaluator) =>
    withProgress((show) => pMap(items, (item) => test(item, evaluator, show), { concurrency })),
  )
  const judged = outcomes.flat()
  const results = judged.filter(({ kind }) => kind !== 'no-spec')
  for (const { kind, folder, exercise } of judged) {
    if (kind === 'no-spec') skipped.push({ folder, reason: NO_SPEC, exercise, noSpec: true })
  }
  if (options.junit !== undefined) {
    const { writeJunit } = await import('./junit')
    writeJunit(options.junit, [
      ...results.map((verdict) => ({ name: verdict.folder, verdict })),
      ...skipped.map(({ folder, reason }) => ({
        name: folder,
        reason: `It ${reason}.`,
        isFault: reason === OUR_FAULT,
      })),
    ])
  }
  report(options, { results: results.map(verdictJson), skipped }, (width) =>
    collectionView(results, skipped, { width, all: options.all }),
  )
  if (judged.length < items.length) return EXIT.error
  const allPass = results.length > 0 && results.every(({ status }) => status === 'pass')
  return allPass ? EXIT.success : EXIT.doesNotPass
}
