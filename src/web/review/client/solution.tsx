import type { VNode } from 'preact'
import { useRef } from 'preact/hooks'
import type { Guide } from '../../../review/guide'
import type { Summary } from '../../../review/queue'
import type { Solution } from '../../../review/solution'
import { EXAMPLE, ME } from '../../../workspace/owners'
import { type Overview, paths } from '../protocol'
import { isReadOnly, pageData, useData } from './api'
import { downloadShare } from './download'
import { openDraft } from './drafts'
import { filtered } from './filters'
import { moveFocus, useKeys } from './keys'
import { LINE_STOPS } from './listing'
import { MarkButtons } from './marks'
import { Name, Pending, Problems } from './parts'
import { Question } from './question'
import { go, solutionHref } from './route'
import { Sidebar } from './sidebar'
import { draftKeyOf, type Subject } from './thread'
import { Timeline } from './timeline'
import { useRunControls } from './use-run-controls'
import { NO_BASE, Workbench } from './workbench'

interface ViewProps {
  readonly subject: Subject
  readonly against: string | null
  readonly previous: Summary | undefined
  readonly next: Summary | undefined
  /** The queue's summaries of all of this author's solutions. */
  readonly theirs: readonly Summary[]
}

function View({ subject, against, previous, next, theirs }: ViewProps): VNode {
  const { solution, step, guide } = subject
  const { author, steps } = solution
  const controls = useRunControls(solution, step)
  const [earlier, later] = [-1, 1].map((by) => steps[steps.indexOf(step) + by])
  const base =
    against === null
      ? earlier
      : (steps.find((each) => each !== step && String(each.number) === against) ??
        guide?.references.find(({ name }) => name === against))
  const compareWith = (vs: string): void =>
    go(solutionHref(solution, { n: String(step.number), vs }))
  const unsent = theirs.reduce((sum, each) => sum + each.unsent, 0)
  const summary = theirs.find(({ exercise }) => exercise === solution.exercise)
  const isWaiting = summary?.waiting !== undefined
  useKeys({
    j: () => moveFocus(LINE_STOPS, 1),
    k: () => moveFocus(LINE_STOPS, -1),
    '[': earlier && (() => go(solutionHref(solution, { n: String(earlier.number) }))),
    ']': later && (() => go(solutionHref(solution, { n: String(later.number) }))),
    d: () => compareWith(base || !earlier ? NO_BASE : String(earlier.number)),
    c: isReadOnly ? undefined : () => openDraft({ place: draftKeyOf(subject) }),
    n: next && (() => go(solutionHref(next))),
    p: previous && (() => go(solutionHref(previous))),
  })

  return (
    <>
      <div class="heading">
        <h1>
          <Name text={author} />{' '}
          <span class="quiet">
            · <Name text={guide?.title ?? solution.exercise} />
          </span>
        </h1>
        {author === EXAMPLE && <span class="tag">A written example, not a real learner</span>}
        <span class="grow" />
        {!isReadOnly && steps.some(({ result }) => result.hasSpec) && (
          <button
            class={controls.isRepeat ? '' : 'primary'}
            title={author === ME ? undefined : pageData.protection}
            disabled={controls.isJudging}
            onClick={controls.judge}
          >
            {controls.isJudging
              ? 'Running…'
              : controls.isRepeat
                ? '▶ Run again'
                : '▶ Run the tests'}
          </button>
        )}
        {!isReadOnly && author !== ME && <MarkButtons {...{ subject, isWaiting }} />}
        {!isReadOnly && author !== EXAMPLE && (
          <button
            title="Downloads one file with this author's iterations and all comments on them."
            onClick={() => downloadShare(solution)}
          >
            {author === ME ? 'Share…' : 'Send back…'}
            {unsent > 0 && <span class="count">{unsent} not sent</span>}
          </button>
        )}
        {next && (
          <a class="button" href={solutionHref(next)}>
            Next: <Name text={next.author} /> · <Name text={next.exercise} /> →
          </a>
        )}
      </div>
      <Question summary={summary} />
      <Timeline solution={solution} current={step} />
      <div class="solution-columns">
        <Workbench {...{ subject, base, compareWith }} />
        <Sidebar {...{ subject, base, controls }} />
      </div>
    </>
  )
}

interface Props {
  readonly author: string
  readonly slug: string
  readonly query: URLSearchParams
  readonly overview: Overview | undefined
}

export function SolutionPage({ author, slug, query, overview }: Props): VNode {
  const loaded = useData<Solution>(paths.solution(author, slug))
  const { data: guide } = useData<Guide>(paths.guide(slug))
  // A comment moves this solution down the queue, and "next" should not move with it.
  const order = useRef<readonly Summary[]>([])
  if (order.current.length === 0 && overview) order.current = filtered(overview, query)
  // Nor should an iteration that arrives meanwhile take the place of the one being read.
  const opened = useRef<number>(undefined)
  opened.current ??= loaded.data?.steps.at(-1)?.number

  const solution = loaded.data
  if (solution === undefined) return <Pending {...loaded} />
  const wanted = Number(query.get('n') ?? opened.current)
  const step = solution.steps.find(({ number }) => number === wanted) ?? solution.steps.at(-1)
  const here = order.current.findIndex((each) => each.author === author && each.exercise === slug)
  return (
    <>
      <Problems problems={[loaded.error, ...solution.problems]} />
      {step && (
        <View
          subject={{ solution, step, guide }}
          against={query.get('vs')}
          previous={order.current[here - 1]}
          next={order.current[here + 1]}
          theirs={overview?.solutions.filter((each) => each.author === author) ?? []}
        />
      )}
    </>
  )
}
