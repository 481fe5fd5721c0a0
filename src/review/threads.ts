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
}

export interface Thread {
  readonly id: string
  readonly lines: (Lines & { readonly quote: string }) | undefined
  readonly messages: readonly Message[]
  readonly resolvedBy: Speaker | undefined
}

/** With the name of its iteration, as a user would type it. */
export interface NamedThread {
  readonly name: string
  readonly thread: Thread
}

export type Answer = Extract<CommentEvent, { thread: string }>

const byTime = (a: CommentEvent, b: CommentEvent): number =>
  Date.parse(a.createdAt) - Date.parse(b.createdAt) || (a.id < b.id ? -1 : 1)

/** An answer has seen more than anything that it follows, whatever the two clocks said. */
export function answersTo(thread: string, events: readonly CommentEvent[]): Answer[] {
  return events
    .filter((event): event is Answer => 'thread' in event && event.thread === thread)
    .sort((a, b) => a.after.length - b.after.length || byTime(a, b))
}

/** The messages that their own writers have taken back. */
function withdrawnIn(events: readonly CommentEvent[]): Set<string> {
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
      body: withdrawn.has(id) ? undefined : body,
    }))
    const resolvedBy = resolve && speakerFor(resolve.by)
    return [{ id: comment.id, lines: comment.lines, messages, resolvedBy }]
  })
}

/** What may leave the workspace. The words of a deleted message stay behind. */
export function withoutWithdrawn(events: readonly CommentEvent[]): CommentEvent[] {
  const withdrawn = withdrawnIn(events)
  return events.map((event) =>
    'body' in event && withdrawn.has(event.id) ? { ...event, body: '' } : event,
  )
}

export const isOpen = ({ resolvedBy }: Thread): boolean => resolvedBy === undefined
