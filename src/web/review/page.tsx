import { fingerprint } from '../../base/hash'
import { classOf, classroomOf } from '../../review/classroom'
import { guideTo } from '../../review/guide'
import type { Review } from '../../review/review'
import type { OnProgress } from '../../review/run-all'
import { solutionOf } from '../../review/solution'
import { networkProtection, PROTECTION_SENTENCES } from '../../runner/process/network'
import { readHistory } from '../../workspace/history'
import { renderDocument, webAsset } from '../components/document'
import { overviewOf } from './overview'
import { type PageData, paths } from './protocol'

const STYLES = ['shell', 'lists', 'matrix', 'solution', 'listing', 'comments'].map(
  (name) => `review/styles/${name}.css`,
)

function render(review: Review, mayRun: boolean, snapshot?: PageData['snapshot']): string {
  // With one solution there is no queue to choose from.
  const [only, second] = review.queue.summaries(review.scope)
  const start = only && !second ? paths.solution(only.author, only.exercise) : 'queue'
  const workspace = snapshot ? '' : fingerprint(review.workspace.root)
  const protection = snapshot ? undefined : PROTECTION_SENTENCES[networkProtection()]
  const pageData: PageData = { start, workspace, mayRun, protection, snapshot }
  return renderDocument({
    title: 'Reprise review',
    body: (
      <div id="app">
        <noscript>This page needs JavaScript. It loads nothing from the network.</noscript>
      </div>
    ),
    styles: STYLES,
    script: webAsset('review/client.bundle.js'),
    data: pageData,
    isServed: snapshot === undefined,
  })
}

export const servedPage = (review: Review, mayRun: boolean): string => render(review, mayRun)

/** The same page, read-only, with all that it would have asked the server. It runs no code. */
export async function copiedPage(review: Review, progress: OnProgress): Promise<string> {
  await review.designs.read(review.queue.summaries(review.scope))
  const overview = overviewOf(review)
  const snapshot: Record<string, unknown> = { [paths.overview]: overview }
  for (const slug of new Set(overview.solutions.map(({ exercise }) => exercise))) {
    // The copy may go to a learner, and the mentor's own remarks are not part of it.
    snapshot[paths.guide(slug)] = { ...guideTo(review, slug), remarks: [], problems: [] }
    snapshot[paths.classroomNow(slug)] = classroomOf(review, classOf(review, slug))
  }
  for (const [done, { author, exercise: slug }] of overview.solutions.entries()) {
    progress(done, overview.solutions.length)
    const solution = solutionOf(review, { author, slug })
    snapshot[paths.solution(author, slug)] = solution
    for (const iteration of readHistory(review.workspace, author, slug).iterations) {
      if (!solution.steps.some(({ number }) => number === iteration.number)) continue
      const analysis = await review.analyzer.read(review.itemOf(iteration))
      snapshot[paths.analysis(author, slug, iteration.number)] = analysis
    }
  }
  return render(review, false, snapshot)
}
