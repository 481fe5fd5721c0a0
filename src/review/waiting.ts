// Whether a solution needs a mentor, from all that has been said about its iterations.
import { cut, firstLine } from '../base/words'
import { readHistory } from '../workspace/history'
import type { Iteration } from '../workspace/iteration'
import type { Workspace } from '../workspace/workspace'
import { type Discussion, discussionOf } from './discussion'
import type { SolutionKey } from './scope'
import { isOpen, type Message } from './threads'

export interface Waiting {
  readonly since: string
  /** A message that nobody has answered, or else an iteration that nobody has reviewed. */
  readonly reason: 'iteration' | 'message'
  /** The start of the latest such message, or of a note that asks something. */
  readonly question: string | undefined
  /** The ids of those messages. */
  readonly unanswered: readonly string[]
}

export interface DiscussedIteration extends Discussion {
  readonly iteration: Iteration
}

const QUESTION_MARK = /(?<!\?)\?(?=\s|$)|[？؟¿]/
const MAX_QUESTION_LENGTH = 160

export function discussed(
  workspace: Workspace,
  iterations: readonly Iteration[],
): DiscussedIteration[] {
  return iterations.map((iteration) => ({ iteration, ...discussionOf(workspace, iteration) }))
}

function unansweredIn(history: readonly DiscussedIteration[]): Message[] {
  const settled = history.flatMap(({ marks }) => marks.flatMap(({ after }) => after))
  return history
    .flatMap(({ threads }) => threads.filter(isOpen))
    .flatMap(({ messages }) => messages.slice(messages.findLastIndex(({ by }) => !by.isAuthor) + 1))
    .filter(({ id }) => !settled.includes(id))
    .sort((a, b) => a.createdAt.localeCompare(b.createdAt))
}

export function waitingIn(history: readonly DiscussedIteration[]): Waiting | undefined {
  const reviewed = history.findLastIndex(
    ({ threads, marks }) =>
      marks.length > 0 || threads.some(({ messages }) => messages.some(({ by }) => !by.isAuthor)),
  )
  const unseen = history.slice(reviewed + 1).map(({ iteration }) => iteration)
  const messages = unansweredIn(history)
  const [since] = [...unseen, ...messages]
    .map(({ createdAt }) => createdAt)
    .sort((a, b) => Date.parse(a) - Date.parse(b))
  if (since === undefined) return undefined
  const question =
    messages.at(-1)?.body ?? unseen.findLast(({ note = '' }) => QUESTION_MARK.test(note))?.note
  return {
    since,
    reason: messages.length > 0 ? 'message' : 'iteration',
    question: question && cut(firstLine(question), MAX_QUESTION_LENGTH),
    unanswered: messages.map(({ id }) => id),
  }
}

export function unansweredOn(workspace: Workspace, { author, slug }: SolutionKey): string[] {
  const { iterations } = readHistory(workspace, author, slug)
  return unansweredIn(discussed(workspace, iterations)).map(({ id }) => id)
}
