// A learner's work that reached a mentor without an id, as a bare file does, comes back without
// one. If nothing here shows it to be the user's, it is stored under the name that the mentor chose.
import { authorIds } from '../workspace/authors'
import { type CommentEvent, readComments } from '../workspace/comments'
import { authorsOf, readHistory, slugsOf } from '../workspace/history'
import { hasDerivedId, type Iteration, ME } from '../workspace/iteration'
import type { Workspace } from '../workspace/workspace'
import { isLearner } from './scope'

/** The first release did not note this, but only a mentor's share file could lack an id. */
export const isReturned = (iteration: Iteration): boolean =>
  hasDerivedId(iteration) &&
  (iteration.origin?.passedOn === true || iteration.origin?.source === 'share')

export const iterationsBy = (workspace: Workspace, author: string): Iteration[] =>
  slugsOf(workspace, author).flatMap((slug) => readHistory(workspace, author, slug).iterations)

/** One person's events. A learner begins by answering, where a mentor opens a thread or approves. */
export function beginsByAnswering(events: readonly CommentEvent[]): boolean {
  const [first] = events.toSorted((a, b) => a.createdAt.localeCompare(b.createdAt))
  return first !== undefined && 'thread' in first
}

/** The one other author here, if all of their work is of that kind. A mentor's workspace has none. */
export function soleReturnedAuthor(workspace: Workspace): string | undefined {
  const [author, another] = authorsOf(workspace).filter(isLearner)
  if (author === undefined || another !== undefined) return undefined
  return iterationsBy(workspace, author).every(isReturned) ? author : undefined
}

/** The names that the user's own work is stored under: `me`, and at most one other. */
export function ownAuthors(workspace: Workspace): string[] {
  const author = soleReturnedAuthor(workspace)
  if (author === undefined) return [ME]
  const [mine, theirs] = [authorIds(workspace, ME), authorIds(workspace, author)]
  const written = iterationsBy(workspace, author)
    .flatMap((iteration) => readComments(iteration).events)
    .filter(({ by }) => mine.includes(by.id))
  const isMe =
    theirs.length > 0 ? theirs.some((id) => mine.includes(id)) : beginsByAnswering(written)
  return isMe ? [ME, author] : [ME]
}
