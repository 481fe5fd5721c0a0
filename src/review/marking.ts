// Approving an iteration, or marking it as seen, without a comment.
import { UserError } from '../base/errors'
import { type Iteration, ME } from '../workspace/iteration'
import type { Workspace } from '../workspace/workspace'
import { perform } from './commenting'
import { discussionOf } from './discussion'
import type { Mark } from './threads'
import { unansweredOn } from './waiting'

export function needLearner({ author }: Iteration): void {
  if (author !== ME) return
  throw new UserError("That is your own iteration. Name a learner's, such as learner/2.")
}

/**
 * `seen` is the learner's messages that were on the screen, by default all that are on disk.
 * Returns the id of the new mark. There is none if it would change nothing.
 */
export function mark(
  workspace: Workspace,
  iteration: Iteration,
  kind: Mark['kind'],
  seen?: readonly string[],
): string | undefined {
  needLearner(iteration)
  // A message that arrived unseen must stay in the queue.
  const after = unansweredOn(workspace, iteration).filter((id) => seen?.includes(id) ?? true)
  const isMarked = myMarksOn(workspace, iteration).some((each) => each.kind === kind)
  if (isMarked && after.length === 0) return undefined
  return perform(workspace, iteration, { kind: isMarked ? 'seen' : kind, after }).id
}

function myMarksOn(workspace: Workspace, iteration: Iteration): Mark[] {
  return discussionOf(workspace, iteration).marks.filter(({ by }) => by.isMe)
}

/** Takes back these marks of the user's, or all of them. Returns how many there were. */
export function unmark(
  workspace: Workspace,
  iteration: Iteration,
  ids?: readonly string[],
): number {
  const marks = myMarksOn(workspace, iteration).filter(({ id }) => ids?.includes(id) ?? true)
  for (const { id } of marks) perform(workspace, iteration, { kind: 'withdraw', message: id })
  return marks.length
}
