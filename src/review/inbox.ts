// What a learner has to read about one exercise.
import { readHistory } from '../workspace/history'
import { type Iteration, iterationName } from '../workspace/iteration'
import type { Workspace } from '../workspace/workspace'
import { discussionOf } from './discussion'
import { ownAuthors } from './returned-work'
import { approvalsOf, isOpen, type NamedApproval, type NamedThread } from './threads'

export interface Inbox {
  /** Those that are still open. */
  readonly threads: readonly NamedThread[]
  readonly approvals: readonly NamedApproval[]
}

export const ownIterations = (workspace: Workspace, slug: string): Iteration[] =>
  ownAuthors(workspace).flatMap((author) => readHistory(workspace, author, slug).iterations)

export function inboxOf(workspace: Workspace | undefined, slug: string): Inbox {
  if (workspace === undefined) return { threads: [], approvals: [] }
  const all = ownIterations(workspace, slug).map((iteration) => ({
    name: iterationName(iteration),
    ...discussionOf(workspace, iteration),
  }))
  return {
    threads: all.flatMap(({ name, threads }) =>
      threads.filter(isOpen).map((thread) => ({ name, thread })),
    ),
    approvals: all.flatMap(({ name, marks }) =>
      approvalsOf(marks).map((approval) => ({ name, approval })),
    ),
  }
}

/** The ids of the challenges that a mentor has set, in threads that are still open. */
export const challengesSetIn = ({ threads }: Inbox): string[] =>
  threads.flatMap(({ thread }) => (thread.messages[0]?.body && thread.challenge) || [])
