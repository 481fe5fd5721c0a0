import type { VNode } from 'preact'
import { useRef } from 'preact/hooks'
import type { Guide } from '../../../review/guide'
import type { Summary } from '../../../review/queue'
import type { Solution } from '../../../review/solution'
import { EXAMPLE, ME } from '../../../workspace/owners'
import { paths } from '../protocol'
import { isReadOnly, post, useData } from './api'
import { openDraft } from './drafts'
import { moveFocus, useKeys } from './keys'
import { LINE_STOPS } from './listing'
import { Name, Pending, Problems } from './parts'
import { searched } from './queue'
import { go, solutionHref } from './route'
import { CONFINED } from './run-all'
import { Sidebar } from './sidebar'
import { draftKeyOf, type Subject } from './thread'
import { Timeline } from './timeline'
import { attempt } from './toast'
import { useRunControls } from './use-run-controls'
import { NO_BASE, Workbench } from './workbench'

async function downloadShare({ author, exercise }: Solution): Promise<void> {
  const { text, problems } = await post<{ text: string; problems: string[] }>(paths.share(author), {
    exercise,
  })
  const link = document.createElement('a')
  link.href = URL.createObjectURL(new Blob([text], { type: 'application/json' }))
  link.download = `${author === ME ? 'share' : author}.reprise.json`
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
  if (problems.length > 0)
    throw new Error(`The file was written, but this was left out: ${problems.join(' ')}`)
}

interface ViewProps {
  readonly subject: Subject
  readonly against: string | null
  readonly previous: Summary | undefined
  readonly next: Summary | undefined
}

function View({ subject, against, previous, next }: ViewProps): VNode {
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
            title={author === ME ? undefined : CONFINED}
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
        {!isReadOnly && author !== EXAMPLE && (
          <button
            title="Downloads one file with this author's iterations and all comments on them."
            onClick={() =>
              void attempt(
                downloadShare(solution),
                'Send them the file. `reprise import` opens it.',
              )
            }
          >
            {author === ME ? 'Share…' : 'Send back…'}
          </button>
        )}
        {next && (
          <a class="button" href={solutionHref(next)}>
            Next: <Name text={next.author} /> →
          </a>
        )}
      </div>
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
  readonly queue: readonly Summary[]
}

export function SolutionPage({ author, slug, query, queue }: Props): VNode {
  const loaded = useData<Solution>(paths.solution(author, slug))
  const { data: guide } = useData<Guide>(paths.guide(slug))
  // A comment moves this solution down the queue, and "next" should not move with it.
  const order = useRef<readonly Summary[]>([])
  if (order.current.length === 0) order.current = searched(queue)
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
        />
      )}
    </>
  )
}
