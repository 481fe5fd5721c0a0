import { UserError } from '../../base/errors'
import { folded, shownPath } from '../../base/files'
import { notice } from '../../base/notice'
import { readTextQuietly } from '../../base/source-text'
import { warn } from '../../base/warnings'
import { count, lines, paragraphs } from '../../base/words'
import { findAuthor } from '../../resolve/candidate'
import { resolveSlug } from '../../resolve/resolve'
import { solutionReport } from '../../review/report'
import { Review } from '../../review/review'
import { evaluateAll, examineAll, type RunProblem } from '../../review/run-all'
import type { Scope } from '../../review/scope'
import { networkProtection, PROTECTION_SENTENCES } from '../../runner/process/network'
import { paint } from '../../terminal/paint'
import { inline, wrap } from '../../terminal/text'
import { queueView } from '../../terminal/views/queue'
import { warningsView } from '../../terminal/views/verdict'
import { authorsOf } from '../../workspace/history'
import { conflictedCopyNotices } from '../../workspace/other-work'
import { findWorkspace, needWorkspace, type Workspace } from '../../workspace/workspace'
import {
  EXIT,
  type ExitCode,
  type JsonOption,
  outputWidth,
  print,
  printJson,
  withProgress,
} from '../output'
import { checkPageFile, writePage } from '../page-file'
import { checkReportFile, writeOutput } from '../write-output'

interface Options extends JsonOption {
  readonly run?: boolean
  readonly fresh?: boolean
  readonly findings?: boolean
  readonly html?: string
  readonly csv?: string
  readonly trackSpec?: boolean
  readonly timeout?: number
  readonly port?: number
  readonly open: boolean
}

/** Findings take ten times as long as a verdict, so for more than this they must be asked for. */
const FEW_SOLUTIONS = 12

/** One word may be an author or an exercise. */
function scopeOf(workspace: Workspace, first?: string, second?: string): Scope {
  if (first === undefined) return {}
  const isAuthor = authorsOf(workspace).some((name) => folded(name) === folded(first))
  if (second === undefined && !isAuthor) {
    try {
      return { slug: resolveSlug(workspace, first) }
    } catch (error) {
      // Then the error about an unknown author, below, is the one to show.
      if (!(error instanceof UserError)) throw error
    }
  }
  const author = findAuthor({ workspace }, first)
  return { author, slug: second === undefined ? undefined : resolveSlug(workspace, second) }
}

function runAll(review: Review, options: Options): Promise<RunProblem[]> {
  const histories = review.histories()
  // The served page works out findings for the solution that is being looked at.
  const isReport = (options.html ?? options.csv) !== undefined || options.json === true
  const isWanted = options.findings ?? (isReport && histories.length <= FEW_SOLUTIONS)
  const isLeftOut = isReport && !isWanted && options.findings === undefined
  return withProgress(async (show) => {
    const problems = await evaluateAll(review, histories.flat(), {
      onProgress: (...at) => show('Judging', ...at),
      fresh: options.fresh,
    })
    if (isLeftOut)
      warn(
        notice(
          'left-out',
          'For so many solutions, findings and challenges take a while. --findings adds them.',
        ),
      )
    if (!isWanted) return problems
    const more = await examineAll(review, histories.flat(), {
      onProgress: (...at) => show('Looking for findings', ...at),
    })
    return [...problems, ...more]
  })
}

async function writeCopy(review: Review, file: string): Promise<void> {
  const { copiedPage } = await import('../../web/review/page')
  const html = await withProgress((show) => copiedPage(review, (...at) => show('Reading', ...at)))
  writePage(file, html)
}

/** Returns the number of rows. */
async function writeCsv(review: Review, file: string): Promise<number> {
  const { classCsv, CSV_COLUMNS } = await import('../../review/csv')
  const { text, rows } = classCsv(review)
  const header = `${CSV_COLUMNS.join()}\n`
  warn(...writeOutput(file, text, (old) => readTextQuietly(old).startsWith(header)))
  return rows
}

/** Without a desktop, what opens could be a text browser, and that would take over the terminal. */
async function openBrowser(url: string): Promise<void> {
  const signs = ['DISPLAY', 'WAYLAND_DISPLAY', 'WSL_DISTRO_NAME', 'BROWSER']
  if (process.platform === 'linux' && !signs.some((name) => process.env[name])) return
  try {
    const { default: open } = await import('open')
    ;(await open(url)).on('error', () => {})
  } catch {
    // The address has been printed, and that is enough.
  }
}

async function serve(review: Review, options: Options): Promise<void> {
  const { serveReview } = await import('../../web/review/server')
  const url = await serveReview(review, { port: options.port, mayRun: options.run ?? false })
  print(
    paragraphs(
      queueView(review.queue.summaries(review.scope), outputWidth()),
      lines(
        `The page is at ${paint.cyan(url)}`,
        'Only this machine can reach it. Ctrl+C stops it.',
      ),
    ),
  )
  if (options.open) await openBrowser(url)
}

export async function run(
  first: string | undefined,
  second: string | undefined,
  options: Options,
): Promise<ExitCode | void> {
  const { html, csv, json } = options
  if (options.findings && !options.run)
    throw new UserError('Findings come from running code. Add --run.')
  if (options.fresh && !options.run) throw new UserError('--fresh runs code again. Add --run.')
  if (html !== undefined) checkPageFile(html)
  if (csv !== undefined) checkReportFile('--csv', csv, ['.csv'])
  const workspace = needWorkspace(findWorkspace())
  const review = new Review(workspace, scopeOf(workspace, first, second), options)

  const network = options.run ? networkProtection() : undefined
  if (network)
    process.stderr.write(
      `${wrap(`Other people's code runs confined. ${PROTECTION_SENTENCES[network]}`, outputWidth())}\n`,
    )
  const problems = options.run ? await runAll(review, options) : []
  if (problems.length > 0)
    process.stderr.write(
      `${warningsView(
        problems.map(({ message }) => message),
        outputWidth(),
      )}\n`,
    )
  warn(...conflictedCopyNotices(workspace, review.scope.slug))
  if (html === undefined && csv === undefined && !json) return serve(review, options)

  try {
    if (html !== undefined) await writeCopy(review, html)
  } finally {
    review.close()
  }
  const summaries = review.queue.summaries(review.scope)
  const [file, csvFile] = [html, csv].map((each) => each && shownPath(each))
  const rows = csv === undefined ? 0 : await writeCsv(review, csv)
  if (json) {
    const solutions = summaries.map((each) => solutionReport(review, each))
    printJson({ solutions, file, csv: csvFile, network })
  } else {
    print(
      lines(
        file && inline(`${file} holds a read-only copy of ${count(summaries.length, 'solution')}.`),
        csvFile &&
          inline(`${csvFile} holds ${count(rows, 'row')}, one for each learner and exercise.`),
      ),
    )
  }
  return problems.some(({ kind }) => kind === 'tool') ? EXIT.error : EXIT.success
}
