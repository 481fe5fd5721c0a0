// Every learner against every exercise.
import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { count, grouped } from '../../../base/words'
import { hasQuestion } from '../../../review/priority'
import type { Summary } from '../../../review/queue'
import { ME } from '../../../workspace/owners'
import { STATUS_MARKS, statusText } from '../../components/status'
import { visible } from '../../components/visible'
import { type Overview, solutionId } from '../protocol'
import { isReadOnly } from './api'
import { downloadCsv } from './download'
import { FilterBar, SearchBox } from './filter-bar'
import { byText, filtered } from './filters'
import { useKeys } from './keys'
import { Name, Problems } from './parts'
import { classHref, hrefTo, route, solutionHref } from './route'
import { RunAll } from './run-all'

/** More than this would take longer to draw than a view may. */
const CELLS_PER_PAGE = 2500
const MAX_ROWS_PER_PAGE = 100

const STEPS: Readonly<Record<string, readonly [down: number, right: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  k: [-1, 0],
  j: [1, 0],
}

/** Moves the focus to the next cell with a link in the direction of the key. */
function moveInTable(event: KeyboardEvent & { currentTarget: HTMLTableElement }): void {
  const step = STEPS[event.key]
  const from = (event.target as Element).closest<HTMLTableCellElement>('td, th')
  if (step === undefined || from === null || event.altKey || event.ctrlKey || event.metaKey) return
  event.preventDefault()
  const { rowIndex } = from.parentElement as HTMLTableRowElement
  for (let by = 1; ; by++) {
    const cell =
      event.currentTarget.rows[rowIndex + by * step[0]]?.cells[from.cellIndex + by * step[1]]
    const link = cell?.querySelector('a')
    if (cell === undefined || link) return link?.focus()
  }
}

function Cell({ solution }: { readonly solution: Summary }): VNode {
  const { author, exercise, iterations, challenges, isApproved } = solution
  const latest = iterations.at(-1) ?? { status: 'not-run', claimed: false }
  const met = challenges?.met === undefined ? undefined : `${challenges.met}/${challenges.total}`
  const facts = [
    statusText(latest),
    count(iterations.length, 'iteration'),
    met && `${met.replace('/', ' of ')} challenges met`,
    hasQuestion(solution) && 'has a question',
    isApproved && 'approved',
  ]
  const label = visible(`${author}, ${exercise}: ${facts.filter(Boolean).join(', ')}`)
  const classes = ['cell', latest.status, latest.claimed && 'claimed', isApproved && 'approved']
  return (
    <a
      class={classes.filter(Boolean).join(' ')}
      href={solutionHref(solution)}
      tabIndex={-1}
      title={label}
    >
      <span class="spoken">{label}</span>
      <span aria-hidden="true">
        <strong>{STATUS_MARKS[latest.status]}</strong> {iterations.length}
        {hasQuestion(solution) && <strong class="asks">?</strong>}
      </span>
      {met && <small aria-hidden="true">★{met}</small>}
    </a>
  )
}

interface Props {
  readonly overview: Overview
  readonly error: string | undefined
}

export function MatrixPage({ overview, error }: Props): VNode {
  const [pages, setPages] = useState(1)
  const enter = (): void => document.querySelector<HTMLElement>('.matrix .cell')?.focus()
  useKeys({ j: enter, k: enter })
  const found = filtered(overview, route.value.query).filter(({ author }) => author !== ME)
  const cells = new Map(found.map((solution) => [solutionId(solution), solution]))
  const learners = [...new Set(found.map(({ author }) => author))].sort(byText)
  const slugs = new Set(found.map(({ exercise }) => exercise).sort(byText))
  const exercises = [...new Set([...overview.track.filter((slug) => slugs.has(slug)), ...slugs])]
  const shown = pages * Math.min(MAX_ROWS_PER_PAGE, Math.ceil(CELLS_PER_PAGE / exercises.length))

  const rowView = (author: string, index: number): VNode => (
    <tr key={author}>
      <th scope="row">
        <a href={hrefTo('queue', { learner: author })} tabIndex={index === 0 ? 0 : -1}>
          <Name text={author} />
        </a>
      </th>
      {exercises.map((exercise) => {
        const solution = cells.get(solutionId({ author, exercise }))
        return <td key={exercise}>{solution && <Cell solution={solution} />}</td>
      })}
    </tr>
  )
  return (
    <>
      <div class="heading">
        <h1>Matrix</h1>
        <SearchBox onKey={(key) => key === 'ArrowDown' && enter()} />
        <RunAll solutions={found} offersChallenges />
        {!isReadOnly && (
          <button title="The whole class, whatever the filters." onClick={downloadCsv}>
            Download CSV
          </button>
        )}
      </div>
      <Problems problems={[error]} />
      <FilterBar overview={overview} found={found.length} />
      <p class="quiet legend" id="legend">
        Each cell has the verdict (✓ passes, ✗ fails, ! error, ○ not run, dashed if only claimed)
        and the number of iterations. ★ counts the challenges met, ? marks a question, and an
        approved solution is underlined. The arrow keys move.
      </p>
      {found.length === 0 ? (
        <p class="empty">No learner's solution matches.</p>
      ) : (
        <div class="card matrix">
          <table
            aria-label="Learners by exercises"
            aria-describedby="legend"
            onKeyDown={moveInTable}
          >
            <thead>
              <tr>
                <th scope="col">{count(learners.length, 'learner')}</th>
                {exercises.map((slug) => (
                  <th key={slug} scope="col">
                    <a href={classHref(slug)} tabIndex={-1}>
                      <Name text={slug} />
                    </a>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>{learners.slice(0, shown).map(rowView)}</tbody>
          </table>
        </div>
      )}
      {learners.length > shown && (
        <button class="more" onClick={() => setPages(pages + 2)}>
          Show more ({grouped(learners.length - shown)} left)
        </button>
      )}
    </>
  )
}
