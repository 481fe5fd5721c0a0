import { fingerprint } from '../../base/hash'
import { classroomOf } from '../../review/classroom'
import type { Desk } from '../../review/desk'
import { guideTo } from '../../review/guide'
import type { Progress } from '../../review/run-all'
import { solutionOf } from '../../review/solution'
import { readHistory } from '../../workspace/history'
import { renderDocument, webAsset } from '../components/document'
import { type Opening, type Overview, paths } from './protocol'

const STYLES = ['shell', 'lists', 'solution', 'comments'].map((name) => `review/styles/${name}.css`)

export const overviewOf = ({ queue, scope }: Desk): Overview => ({
  solutions: queue.summaries(scope),
})

function render(desk: Desk, mayRun: boolean, snapshot?: Opening['snapshot']): string {
  // With one solution there is no queue to choose from.
  const [only, second] = desk.queue.summaries(desk.scope)
  const start = only && !second ? paths.solution(only.author, only.exercise) : 'queue'
  const workspace = snapshot ? '' : fingerprint(desk.workspace.root)
  const opening: Opening = { start, workspace, mayRun, snapshot }
  return renderDocument({
    title: 'Reprise review',
    body: (
      <div id="app">
        <noscript>This page needs JavaScript. It loads nothing from the network.</noscript>
      </div>
    ),
    styles: STYLES,
    script: webAsset('review/client.bundle.js'),
    data: opening,
    isServed: snapshot === undefined,
  })
}

export const servedPage = (desk: Desk, mayRun: boolean): string => render(desk, mayRun)

/** The same page, read-only, with all that it would have asked the server. It runs no code. */
export async function copiedPage(desk: Desk, progress: Progress): Promise<string> {
  const overview = overviewOf(desk)
  const snapshot: Record<string, unknown> = { [paths.overview]: overview }
  for (const slug of new Set(overview.solutions.map(({ exercise }) => exercise))) {
    // The copy may go to a learner, and the mentor's own remarks are not part of it.
    snapshot[paths.guide(slug)] = { ...guideTo(desk, slug), remarks: [], problems: [] }
    snapshot[paths.classroom(slug)] = await classroomOf(desk, slug)
  }
  for (const [done, { author, exercise: slug }] of overview.solutions.entries()) {
    progress(done, overview.solutions.length)
    const solution = solutionOf(desk, { author, slug })
    snapshot[paths.solution(author, slug)] = solution
    for (const iteration of readHistory(desk.workspace, author, slug).iterations) {
      if (!solution.steps.some(({ number }) => number === iteration.number)) continue
      const reading = await desk.reader.read(desk.syllabus.workOf(iteration))
      snapshot[paths.reading(author, slug, iteration.number)] = reading
    }
  }
  return render(desk, false, snapshot)
}
