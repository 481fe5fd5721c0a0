// Approving, and marking as seen: many solutions in the queue, or the one on the screen.
import { signal } from '@preact/signals'
import type { VNode } from 'preact'
import { count, grouped } from '../../../base/words'
import type { Summary } from '../../../review/queue'
import { approvalsOf, type Mark } from '../../../review/threads'
import { type MarkRequest, type MarkTarget, paths, solutionId } from '../protocol'
import { post } from './api'
import { useKeys } from './keys'
import type { Subject } from './thread'
import { announce, attempt } from './toast'

const DONE = { approve: 'Approved', seen: 'Marked as seen' } as const

const send = (request: MarkRequest): Promise<MarkTarget[]> => post(paths.mark, request)

/** By `solutionId`. */
export const selection = signal<ReadonlySet<string>>(new Set())
const lastMarked = signal<{ kind: Mark['kind']; targets: MarkTarget[] } | undefined>(undefined)
const isBusy = signal(false)

export function select(solutions: readonly Summary[], isOn: boolean): void {
  const next = new Set(selection.value)
  for (const solution of solutions) next[isOn ? 'add' : 'delete'](solutionId(solution))
  selection.value = next
}

function whileBusy(work: () => Promise<unknown>): void {
  if (isBusy.value) return
  isBusy.value = true
  void attempt(work()).then(() => (isBusy.value = false))
}

function markAll(kind: Mark['kind'], solutions: readonly Summary[]): void {
  const targets = solutions.flatMap(({ author, exercise, iterations, waiting }) =>
    iterations
      .slice(-1)
      .map(({ number }) => ({ author, exercise, number, ids: waiting?.unanswered ?? [] })),
  )
  if (targets.length === 0) return
  // These rows are about to move away, and would take the focus with them.
  const ids = new Set(targets.map(solutionId))
  const rows = [...document.querySelectorAll<HTMLElement>('.row')]
  const isMoving = (row: HTMLElement): boolean => ids.has(row.dataset.id ?? '')
  rows
    .slice(rows.findIndex(isMoving))
    .find((row) => !isMoving(row))
    ?.focus({ preventScroll: true })
  whileBusy(async () => {
    lastMarked.value = { kind, targets: await send({ kind, targets }) }
    select(solutions, false)
  })
}

function undo(): void {
  const { targets = [] } = lastMarked.value ?? {}
  if (targets.length === 0) return
  whileBusy(async () => {
    await send({ kind: 'undo', targets })
    lastMarked.value = undefined
    announce('Undone')
  })
}

/** `solutions` is those that the filters let through. One that is selected and hidden is left alone. */
export function MarkBar({ solutions }: { readonly solutions: readonly Summary[] }): VNode {
  const selected = solutions.filter((solution) => selection.value.has(solutionId(solution)))
  const focused = (): Summary[] => {
    const id = document.activeElement?.closest('li')?.querySelector<HTMLElement>('.row')?.dataset.id
    return solutions.filter((solution) => solutionId(solution) === id)
  }
  const byKey = (kind: Mark['kind']) => (): void =>
    markAll(kind, selected.length > 0 ? selected : focused())
  useKeys({
    x: () => focused().forEach((each) => select([each], !selected.includes(each))),
    a: byKey('approve'),
    s: byKey('seen'),
    u: undo,
  })
  const last = lastMarked.value
  const isIdle = selected.length === 0 || isBusy.value
  return (
    <section class="actions mark-bar" aria-label="Selected solutions">
      <button disabled={isIdle} onClick={() => markAll('approve', selected)}>
        Approve
      </button>
      <button disabled={isIdle} onClick={() => markAll('seen', selected)}>
        Mark as seen
      </button>
      <span class="quiet" aria-live="polite">
        {isBusy.value
          ? 'Saving…'
          : selected.length === 0 && last
            ? `${DONE[last.kind]}: ${count(last.targets.length, 'solution')}.`
            : `${grouped(selected.length)} selected`}
      </span>
      {last && last.targets.length > 0 && selected.length === 0 && (
        <button class="plain" onClick={undo}>
          Undo
        </button>
      )}
    </section>
  )
}

export function MarkButtons({
  subject,
  isWaiting,
}: {
  readonly subject: Subject
  readonly isWaiting: boolean
}): VNode {
  const { solution, step } = subject
  const { author, exercise, steps } = solution
  const mine = step.marks.filter(({ by }) => by.isMe)
  const approvals = approvalsOf(mine)
  const messages = steps.flatMap(({ threads }) => threads.flatMap((thread) => thread.messages))
  const change = (kind: MarkRequest['kind'], about: readonly { id: string }[]): void => {
    const targets = [{ author, exercise, number: step.number, ids: about.map(({ id }) => id) }]
    void attempt(send({ kind, targets }), kind === 'undo' ? 'Taken back' : DONE[kind])
  }
  // A later message from the learner needs a new mark.
  const isSeen = mine.length > approvals.length && !(isWaiting && step === steps.at(-1))
  const toggleApproval = (): void =>
    approvals.length > 0 ? change('undo', approvals) : change('approve', messages)
  const toggleSeen = (): void =>
    isSeen
      ? change(
          'undo',
          mine.filter(({ kind }) => kind === 'seen'),
        )
      : change('seen', messages)
  useKeys({ a: toggleApproval, s: toggleSeen })
  return (
    <>
      <button
        aria-pressed={approvals.length > 0}
        title="The learner sees this."
        onClick={toggleApproval}
      >
        {approvals.length > 0 ? 'Approved' : 'Approve'}
      </button>
      <button
        aria-pressed={isSeen}
        title="Takes it out of the queue. Only you see this."
        onClick={toggleSeen}
      >
        {isSeen ? 'Seen' : 'Mark as seen'}
      </button>
    </>
  )
}
