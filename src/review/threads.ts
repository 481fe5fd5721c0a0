// From what people said and did, in any order, to the conversations that they see.
import type { CommentEvent, Lines } from '../workspace/comments'
import type { Person } from '../workspace/authors'

export interface Speaker {
  readonly name: string
  readonly isMe: boolean
  /** Whether they wrote the code under discussion. */
  readonly isAuthor: boolean
}

export interface Message {
  readonly id: string
  readonly by: Speaker
  readonly createdAt: string
  /** Markdown. A comment that was deleted after it got a reply has none. */
  readonly body: string | undefined
  readonly isEdited: boolean
}

export interface Thread {
  readonly id: string
  readonly lines: (Lines & { readonly quote: string }) | undefined
  /** The id of the challenge that it sets. */
  readonly challenge: string | undefined
  readonly messages: readonly Message[]
  readonly resolvedBy: Speaker | undefined
}

/** With the name of its iteration, as a user would type it. */
export interface NamedThread {
  readonly name: string
  readonly thread: Thread
}

/** An approval, or the note that a mentor has seen an iteration. Only an approval is ever sent. */
export interface Mark {
  readonly id: string
  readonly kind: 'approve' | 'seen'
  readonly by: Speaker
  readonly createdAt: string
  /** The learner's messages that need no answer now. */
  readonly after: readonly string[]
}

export interface NamedApproval {
  readonly name: string
  readonly approval: Mark
}

type Edit = Extract<CommentEvent, { kind: 'edit' }>
export type Answer = Extract<CommentEvent, { thread: string }>

const byTime = (a: CommentEvent, b: CommentEvent): number =>
  Date.parse(a.createdAt) - Date.parse(b.createdAt) || (a.id < b.id ? -1 : 1)

/** An event has seen more than anything that it follows, whatever the two clocks said. */
const inOrder = (a: Answer | Edit, b: Answer | Edit): number =>
  a.after.length - b.after.length || byTime(a, b)

export function answersTo(thread: string, events: readonly CommentEvent[]): Answer[] {
  return events
    .filter((event): event is Answer => 'thread' in event && event.thread === thread)
    .sort(inOrder)
}

/** For each message that its own writer has edited, the latest edit. */
function editsIn(events: readonly CommentEvent[]): Map<string, Edit> {
  const writers = new Map(events.map(({ id, by }) => [id, by.id]))
  const edits = events
    .filter((event) => event.kind === 'edit')
    .filter(({ message, by }) => writers.get(message) === by.id)
  return new Map(edits.sort(inOrder).map((edit) => [edit.message, edit]))
}

/** The messages that their own writers have taken back. */
export function withdrawnIn(events: readonly CommentEvent[]): Set<string> {
  const writers = new Map(events.map(({ id, by }) => [id, by.id]))
  return new Set(
    events.flatMap((event) =>
      event.kind === 'withdraw' && writers.get(event.message) === event.by.id ? event.message : [],
    ),
  )
}

/**
 * A thread is resolved when someone resolved it who had seen every reply. So a reply that crosses
 * a resolve in the post keeps the thread open, on both sides.
 */
export function threadsFrom(
  events: readonly CommentEvent[],
  speakerFor: (person: Person) => Speaker,
): Thread[] {
  const withdrawn = withdrawnIn(events)
  const edits = editsIn(events)
  const comments = events.filter((event) => event.kind === 'comment').sort(byTime)
  return comments.flatMap((comment) => {
    const answers = answersTo(comment.id, events).filter(({ id }) => !withdrawn.has(id))
    const replies = answers.filter((answer) => answer.kind === 'reply')
    if (withdrawn.has(comment.id) && replies.length === 0) return []

    const openers = answers.filter(({ kind }) => kind !== 'resolve')
    const resolve = answers.findLast(
      ({ kind, after }) => kind === 'resolve' && openers.every(({ id }) => after.includes(id)),
    )
    const messages = [comment, ...replies].map(({ id, by, createdAt, body }) => ({
      id,
      by: speakerFor(by),
      createdAt,
      body: withdrawn.has(id) ? undefined : (edits.get(id)?.body ?? body),
      isEdited: edits.has(id),
    }))
    const resolvedBy = resolve && speakerFor(resolve.by)
    return [
      { id: comment.id, lines: comment.lines, challenge: comment.challenge, messages, resolvedBy },
    ]
  })
}

/** Nobody can approve their own code. */
export function marksFrom(
  events: readonly CommentEvent[],
  speakerFor: (person: Person) => Speaker,
): Mark[] {
  const withdrawn = withdrawnIn(events)
  return events
    .filter((event) => event.kind === 'approve' || event.kind === 'seen')
    .sort(byTime)
    .map((event) => ({ ...event, by: speakerFor(event.by) }))
    .filter(({ id, by }) => !withdrawn.has(id) && !by.isAuthor)
}

/** What may leave the workspace. Words that were deleted or edited away stay behind. */
export function shareable(events: readonly CommentEvent[]): CommentEvent[] {
  const [withdrawn, edits] = [withdrawnIn(events), editsIn(events)]
  const kept = new Set(events.flatMap(({ kind, id }) => (kind === 'seen' ? id : [])))
  return events.flatMap((event) => {
    const subject = subjectOf(event)
    if (kept.has(subject)) return []
    if (!('body' in event)) return event
    const body = withdrawn.has(subject) ? '' : (edits.get(subject)?.body ?? event.body)
    return { ...event, body }
  })
}

/** The id of what an edit or a deletion is about. Any other event is about itself. */
export const subjectOf = (event: CommentEvent): string =>
  'message' in event ? event.message : event.id

export const isOpen = ({ resolvedBy }: Thread): boolean => resolvedBy === undefined

export const approvalsOf = (marks: readonly Mark[]): Mark[] =>
  marks.filter(({ kind }) => kind === 'approve')
