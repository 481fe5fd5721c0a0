import type { CommentEvent } from '../workspace/comments'
import { shareable, subjectOf, withdrawnIn } from './threads'

/**
 * The ids of the user's messages, approvals and resolves that are new or changed since they last
 * left in a share file. `mine` is the user's ids, and `recorded` what is known to have left.
 */
export function unsentIn(
  events: readonly CommentEvent[],
  mine: readonly string[],
  recorded: ReadonlySet<string>,
): string[] {
  const isMine = ({ by }: CommentEvent): boolean => mine.includes(by.id)
  // The first release kept no record. What someone else has answered must have reached them.
  const answered = events
    .filter((event) => !isMine(event))
    .flatMap((event) => ('thread' in event ? [event.thread, ...event.after] : []))
  const isSent = (id: string): boolean => recorded.has(id) || answered.includes(id)
  const withdrawn = withdrawnIn(events)
  const subjects = shareable(events)
    .filter((event) => isMine(event) && !isSent(event.id))
    .map(subjectOf)
  return [...new Set(subjects)].filter((id) => isSent(id) || !withdrawn.has(id))
}
