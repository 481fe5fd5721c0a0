import { folded, shownPath } from '../../base/files'
import { UserError } from '../../base/user-error'
import { count } from '../../base/words'
import { Review } from '../../review/review'
import { solutionReport } from '../../review/report'
import { examineAll, judgeAll } from '../../review/run-all'
import type { Scope } from '../../review/scope'
import { paint } from '../../terminal/paint'
import { inline, lines, paragraphs } from '../../terminal/text'
import { queueView } from '../../terminal/views/queue'
import { noticesView } from '../../terminal/views/verdict'
import { findAuthor } from '../../workspace/candidates'
import { authorsOf } from '../../workspace/history'
import { conflictedCopyNotices } from '../../workspace/other-work'
import { findWorkspace, needWorkspace, type Workspace } from '../../workspace/workspace'
import { chooseSlug } from '../choose-slug'
import { type JsonOption, outputWidth, print, printJson, withProgress } from '../output'
import { checkPageFile, writePage } from '../page-file'

interface Options extends JsonOption {
  readonly run?: boolean
  readonly fresh?: boolean
  readonly findings?: boolean
  readonly html?: string
  readonly timeout?: number
  readonly port?: number
  readonly open: boolean
}

/** Findings take ten times as long as a verdict, so for more than this they must be asked for. */
const FEW_SOLUTIONS = 12

/** One word may be an author or an exercise. */
async function scopeOf(workspace: Workspace, first?: string, second?: string): Promise<Scope> {
  if (first === undefined) return {}
  const isAuthor = authorsOf(workspace).some((name) => folded(name) === folded(first))
  if (second === undefined && !isAuthor) {
    const slug = await chooseSlug(workspace, first).catch(() => undefined)
    if (slug !== undefined) return { slug }
  }
  const author = findAuthor({ workspace }, first)
  return { author, slug: second === undefined ? undefined : await chooseSlug(workspace, second) }
}

function runAll(review: Review, options: Options): Promise<string[]> {
  const histories = review.histories()
  // The served page works out findings for the solution that is being looked at.
  const isReport = options.html !== undefined || options.json === true
  const isWanted = options.findings ?? (isReport && histories.length <= FEW_SOLUTIONS)
  const isLeftOut = isReport && !isWanted && options.findings === undefined
  return withProgress(async (show) => {
    const problems = await judgeAll(
      review,
      histories.flat(),
      (...at) => show('Judging', ...at),
      options.fresh,
    )
    if (isLeftOut)
      problems.push('For so many solutions, findings take a while. --findings adds them.')
    if (!isWanted) return problems
    const more = await examineAll(review, histories.flat(), (...at) =>
      show('Looking for findings', ...at),
    )
    return [...problems, ...more]
  })
}

async function writeCopy(review: Review, file: string): Promise<void> {
  const { copiedPage } = await import('../../web/review/page')
  const html = await withProgress((show) => copiedPage(review, (...at) => show('Reading', ...at)))
  writePage(file, html)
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
): Promise<void> {
  const { html, json } = options
  if (options.findings && !options.run)
    throw new UserError('Findings come from running code. Add --run.')
  if (options.fresh && !options.run) throw new UserError('--fresh runs code again. Add --run.')
  if (html !== undefined) checkPageFile(html)
  const workspace = needWorkspace(findWorkspace())
  const review = new Review(workspace, await scopeOf(workspace, first, second), options.timeout)

  const problems = options.run ? await runAll(review, options) : []
  problems.push(...conflictedCopyNotices(workspace, review.scope.slug))
  if (problems.length > 0) process.stderr.write(`${noticesView(problems, outputWidth())}\n`)
  if (html === undefined && !json) return serve(review, options)

  if (html !== undefined) await writeCopy(review, html).finally(() => review.close())
  const summaries = review.queue.summaries(review.scope)
  const file = html && shownPath(html)
  if (json) printJson({ solutions: summaries.map((each) => solutionReport(review, each)), file })
  else print(inline(`${file} holds a read-only copy of ${count(summaries.length, 'solution')}.`))
}
