import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { count, grouped } from '../../../base/words'
import { hasQuestion } from '../../../review/priority'
import type { Summary } from '../../../review/queue'
import { EXAMPLE, ME } from '../../../workspace/owners'
import { StatusBadge } from '../../components/status'
import { type Overview, solutionId } from '../protocol'
import { isReadOnly } from './api'
import { hasDraft } from './drafts'
import { FilterBar, SearchBox } from './filter-bar'
import { chosen, filtered, isFiltered, SORTS } from './filters'
import { moveFocus, useKeys } from './keys'
import { MarkBar, select, selection } from './marks'
import { Name, Problems, Time } from './parts'
import { go, route, solutionHref } from './route'
import { RunAll } from './run-all'
import { Unsent } from './unsent'

const PAGE_SIZE = 50

const canMark = ({ author }: Summary): boolean => !isReadOnly && author !== ME
const isSelected = (solution: Summary): boolean => selection.value.has(solutionId(solution))

interface RowProps {
  readonly solution: Summary
  /** Shown while the list is sorted by it. */
  readonly design: string | undefined
}

function Row({ solution, design }: RowProps): VNode {
  const { author, exercise, iterations, note, waiting, openComments, problems } = solution
  const latest = iterations.at(-1)
  const failure = latest?.firstFailure ? `Fails: ${latest.firstFailure}` : ''
  return (
    <li>
      {canMark(solution) && (
        <label class="select">
          <input
            type="checkbox"
            aria-label={`Select ${exercise} by ${author}`}
            checked={isSelected(solution)}
            onChange={() => select([solution], !isSelected(solution))}
          />
        </label>
      )}
      <a class="row" href={solutionHref(solution)} data-id={solutionId(solution)}>
        <strong>
          <Name text={author} />
        </strong>
        <span>
          <Name text={exercise} />
          {iterations.length > 1 && (
            <span class="quiet"> · {count(iterations.length, 'iteration')}</span>
          )}
        </span>
        <span>{latest && <StatusBadge {...latest} />}</span>
        <span class="row-note">
          {author === EXAMPLE && <span class="tag">written example</span>}
          {hasQuestion(solution) && (
            <span class="tag accent">
              {waiting?.reason === 'message' ? 'wrote to you' : 'asks in a note'}
            </span>
          )}
          {solution.isApproved && <span class="tag celebratory">approved</span>}
          {solution.unsent > 0 && <span class="tag actionable">not sent</span>}
          {hasDraft(solution) && <span class="tag actionable">draft</span>}
          {openComments > 0 && <span class="tag">{openComments} open</span>}
          {problems.length > 0 && <span class="badge error">damaged file</span>}
          <Name text={design ?? waiting?.question ?? (note || failure)} />
        </span>
        <Time iso={waiting?.since ?? solution.updatedAt} />
      </a>
    </li>
  )
}

interface ListProps {
  readonly title: string
  readonly solutions: readonly Summary[]
  readonly designs?: Overview['designs']
}

function List({ title, solutions, designs }: ListProps): VNode | null {
  const [shown, setShown] = useState(PAGE_SIZE)
  if (solutions.length === 0) return null
  const markable = solutions.filter(canMark)
  const isAllSelected = markable.every(isSelected)
  return (
    <section aria-label={title}>
      <div class="list-heading">
        {markable.length > 0 && (
          <label class="select">
            <input
              type="checkbox"
              aria-label={`Select all ${grouped(markable.length)}: ${title}`}
              checked={isAllSelected}
              indeterminate={!isAllSelected && markable.some(isSelected)}
              onChange={() => select(markable, !isAllSelected)}
            />
          </label>
        )}
        <h2 class="list-title">
          {title} <span class="quiet">{grouped(solutions.length)}</span>
        </h2>
      </div>
      <ul class="card rows">
        {solutions.slice(0, shown).map((solution) => (
          <Row
            key={solutionId(solution)}
            solution={solution}
            design={designs?.[solutionId(solution)]}
          />
        ))}
      </ul>
      {solutions.length > shown && (
        <button class="more" onClick={() => setShown(shown + 4 * PAGE_SIZE)}>
          Show more ({grouped(solutions.length - shown)} left)
        </button>
      )}
    </section>
  )
}

const SECTIONS: Readonly<Record<string, (solution: Summary) => boolean>> = {
  'Questions and replies': hasQuestion,
  'Waiting, oldest first': (solution) => solution.waiting !== undefined && !hasQuestion(solution),
  Reviewed: ({ waiting, author }) => !waiting && author !== ME,
  'Your own solutions': ({ author }) => author === ME,
}

interface Props {
  readonly overview: Overview
  readonly error: string | undefined
}

export function QueuePage({ overview, error }: Props): VNode {
  const { solutions, designs } = overview
  const { query } = route.value
  useKeys({ j: () => moveFocus('.row', 1), k: () => moveFocus('.row', -1) })
  const found = filtered(overview, query)
  const onSearchKey = (key: string): void => {
    if (key === 'Enter' && found[0]) go(solutionHref(found[0]))
    if (key === 'ArrowDown') moveFocus('.row', 1)
  }
  const sort = chosen(SORTS, query.get('sort'))
  const isAnyoneHere = solutions.some(({ author }) => author !== ME && author !== EXAMPLE)
  return (
    <div class="narrow">
      <div class="heading">
        <h1>Queue</h1>
        <SearchBox onKey={onSearchKey} />
        <RunAll solutions={found} />
      </div>
      <Problems problems={[error]} />
      <FilterBar overview={overview} found={found.length} canSort />
      {!isReadOnly && <Unsent solutions={solutions} />}
      {solutions.some(canMark) && <MarkBar solutions={found.filter(canMark)} />}
      {found.length === 0 && isFiltered(query) && (
        <p class="empty">Nothing matches these filters.</p>
      )}
      {isAnyoneHere && !isFiltered(query) && !found.some(({ waiting }) => waiting) && (
        <p class="empty">Nobody is waiting.</p>
      )}
      {sort ? (
        <List
          title={`Sorted: ${sort[0].toLowerCase()}`}
          solutions={found}
          designs={sort === SORTS.design ? designs : undefined}
        />
      ) : (
        Object.entries(SECTIONS).map(([title, test]) => (
          <List key={title} title={title} solutions={found.filter(test)} />
        ))
      )}
      {!isAnyoneHere && (
        <p class="empty">
          A learner writes a file with <code>reprise share --out work.json</code>, and{' '}
          <code>reprise import work.json</code> puts it here.
        </p>
      )}
    </div>
  )
}
