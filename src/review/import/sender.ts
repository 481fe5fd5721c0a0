// Work that came without an id has been sent back, and now returns with someone's comments on it.
// This decides whether that someone is its author, or another mentor.
import { authorIds, readAuthor } from '../../workspace/authors'
import type { CommentEvent } from '../../workspace/comments'
import { authorsOf } from '../../workspace/history'
import { ME } from '../../workspace/iteration'
import type { Workspace } from '../../workspace/workspace'
import { tidyName } from '../author-name'
import { beginsByAnswering, isReturned, iterationsBy } from '../returned-work'
import { suggestionIn } from '../suggestion'
import type { IncomingWork } from './author-matcher'

const wordsOf = (name: string): string[] =>
  tidyName(name)
    .split(/[-_]/)
    .filter((word) => /\D/.test(word))

/** "Ada Lovelace" is like `ada`, and so is `ada-2`. */
function isLike(a: string, b: string): boolean {
  const [fewer = [], more = []] = [a, b].map(wordsOf).sort((x, y) => x.length - y.length)
  return (
    tidyName(a) === tidyName(b) || (fewer.length > 0 && fewer.every((word) => more.includes(word)))
  )
}

const isMentoring = (event: CommentEvent): boolean =>
  event.kind === 'approve' ||
  (event.kind === 'comment' && Boolean(event.challenge ?? suggestionIn(event.body)))

/** `author` is who the work is stored under, and `as` the name after --as, which settles it. */
export function isSentByAuthor(
  workspace: Workspace,
  author: string,
  { person: { id, sentBy = '', sender }, solutions }: IncomingWork,
  as?: string,
): boolean {
  const written = solutions
    .flatMap(({ iterations }) => iterations.flatMap(({ comments = [] }) => comments))
    .filter(({ by }) => by.id === sentBy)
  if (id !== undefined || written.length === 0 || authorIds(workspace, author).length > 0)
    return false
  // Then it is the mentor who sent this, to a learner or to a second mentor.
  if (iterationsBy(workspace, author).every(isReturned)) return false
  if (as !== undefined) return isLike(as, author)

  const known = authorsOf(workspace).find((each) => authorIds(workspace, each).includes(sentBy))
  if (known !== undefined) return known !== ME && isLike(known, author)
  if (sender?.name && isLike(sender.name, readAuthor(workspace, author).name ?? author)) return true
  if (sender?.hasLearners || written.some(isMentoring)) return false
  return !sender?.name || beginsByAnswering(written)
}
