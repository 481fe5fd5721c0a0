import type { VNode } from 'preact'
import { useRef, useState } from 'preact/hooks'
import { count, grouped } from '../../../base/words'
import type { Summary } from '../../../review/queue'
import { EXAMPLE, ME } from '../../../workspace/owners'
import { StatusBadge } from '../../components/status'
import { moveFocus, useKeys } from './keys'
import { Name, Problems, Time } from './parts'
import { go, solutionHref } from './route'
import { RunAll } from './run-all'
import { signal } from '@preact/signals'

const PAGE_SIZE = 50
/** It is still there on coming back from a solution. */
const search = signal('')

const bare = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

/** The solutions that have every word of the search, in the order of the queue. */
export function searched(solutions: readonly Summary[]): Summary[] {
  const words = bare(search.value).split(/\s+/)
  return solutions.filter(({ author, exercise, note, iterations }) => {
    const latest = iterations.at(-1)
    const text = bare([author, exercise, note, latest?.status, latest?.firstFailure].join(' '))
    return words.every((word) => text.includes(word))
  })
}

function Row({ solution }: { readonly solution: Summary }): VNode {
  const { author, exercise, iterations, note, waiting, openComments, problems } = solution
  const latest = iterations.at(-1)
  return (
    <li>
      <a class="row" href={solutionHref(solution)}>
        <strong>
          <Name text={author} />
        </strong>
        <span>
          <Name text={exercise} />{' '}
          <span class="quiet">· {count(iterations.length, 'iteration')}</span>
        </span>
        <span>{latest && <StatusBadge {...latest} />}</span>
        <span class="row-note">
          {author === EXAMPLE && <span class="tag">written example</span>}
          {waiting?.reason === 'message' && <span class="tag accent">wrote to you</span>}
          {openComments > 0 && <span class="tag">{openComments} open</span>}
          {problems.length > 0 && <span class="badge error">damaged file</span>}
          <Name text={note || (latest?.firstFailure ? `Fails: ${latest.firstFailure}` : '')} />
        </span>
        <Time iso={waiting?.since ?? solution.updatedAt} />
      </a>
    </li>
  )
}

function List({
  title,
  solutions,
}: {
  readonly title: string
  readonly solutions: readonly Summary[]
}): VNode | null {
  const [shown, setShown] = useState(PAGE_SIZE)
  if (solutions.length === 0) return null
  return (
    <section aria-label={title}>
      <h2 class="list-title">
        {title} <span class="quiet">{grouped(solutions.length)}</span>
      </h2>
      <ul class="card rows">
        {solutions.slice(0, shown).map((solution) => (
          <Row key={solutionHref(solution)} solution={solution} />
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

interface Props {
  readonly solutions: readonly Summary[]
  readonly error: string | undefined
}

export function QueuePage({ solutions, error }: Props): VNode {
  const text = search.value
  const input = useRef<HTMLInputElement>(null)
  useKeys({
    '/': () => input.current?.select(),
    j: () => moveFocus('.row', 1),
    k: () => moveFocus('.row', -1),
  })
  const found = searched(solutions)
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && found[0]) go(solutionHref(found[0]))
    if (event.key === 'ArrowDown') moveFocus('.row', 1)
    if (event.key === 'Escape') input.current?.blur()
  }
  const isAnyoneHere = solutions.some(({ author }) => author !== ME && author !== EXAMPLE)
  return (
    <div class="narrow">
      <div class="heading">
        <h1>Queue</h1>
        <input
          ref={input}
          type="search"
          aria-label="Search"
          placeholder="Search names, exercises, notes, tests"
          value={text}
          onInput={(event) => (search.value = event.currentTarget.value)}
          onKeyDown={onKeyDown}
        />
        <RunAll solutions={solutions} />
      </div>
      <Problems problems={[error]} />
      {found.length === 0 && text !== '' && <p class="empty">Nothing matches that search.</p>}
      {isAnyoneHere && text === '' && !found.some(({ waiting }) => waiting) && (
        <p class="empty">Nobody is waiting.</p>
      )}
      <List title="Waiting, oldest first" solutions={found.filter(({ waiting }) => waiting)} />
      <List
        title="Reviewed"
        solutions={found.filter(({ waiting, author }) => !waiting && author !== ME)}
      />
      <List title="Your own solutions" solutions={found.filter(({ author }) => author === ME)} />
      {!isAnyoneHere && (
        <p class="empty">
          A learner writes a file with <code>reprise share --out work.json</code>, and{' '}
          <code>reprise import work.json</code> puts it here.
        </p>
      )}
    </div>
  )
}
