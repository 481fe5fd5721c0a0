import type { VNode } from 'preact'
import { count } from '../../../base/words'
import type { Solution, IterationView } from '../../../review/solution'
import { approvalsOf, isOpen } from '../../../review/threads'
import { StatusBadge } from '../../components/status'
import { drafts } from './drafts'
import { Name, Time } from './parts'
import { solutionHref } from './route'
import { draftKeyOf } from './thread'

function commentsOn({ threads }: IterationView): string {
  const open = threads.filter(isOpen).length
  if (threads.length === 0) return ''
  return open > 0 ? count(open, 'open comment') : `${threads.length} resolved`
}

function challengesOf({ challenges }: IterationView): string {
  const met = challenges.filter(({ status }) => status === 'met').length
  return met === 0 ? '' : `${count(met, 'challenge')} met`
}

export function Timeline({
  solution,
  current,
}: {
  readonly solution: Solution
  readonly current: IterationView
}): VNode {
  const drafted = new Set(drafts.value.flatMap(({ place, body }) => (body.trim() ? place : [])))
  return (
    <nav class="timeline" aria-label="Iterations">
      {solution.steps.map((step) => (
        <a
          key={step.number}
          class="card"
          href={solutionHref(solution, { n: String(step.number) })}
          aria-current={step === current && 'step'}
        >
          <span>
            <strong>Iteration {step.number}</strong> <StatusBadge {...step.result} />
            {approvalsOf(step.marks).map(({ id, by }) => (
              <span key={id} class="tag celebratory">
                approved by <Name text={by.name} />
                {step.unsent.includes(id) && ', not sent'}
              </span>
            ))}
          </span>
          <span class="quiet">
            <Time iso={step.createdAt} />
            {challengesOf(step) && ` · ${challengesOf(step)}`}
            {commentsOn(step) && ` · ${commentsOn(step)}`}
            {drafted.has(draftKeyOf({ solution, step })) && <em> · draft</em>}
          </span>
        </a>
      ))}
    </nav>
  )
}
