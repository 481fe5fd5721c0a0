import { readHistory } from '../workspace/history'
import { iterationName, ME } from '../workspace/iteration'
import type { Workspace } from '../workspace/workspace'
import { discussionOf } from './discussion'
import { isOpen, type NamedThread } from './threads'

/** What is still open on the learner's own iterations of one exercise. */
export function openThreadsOn(workspace: Workspace | undefined, slug: string): NamedThread[] {
  if (workspace === undefined) return []
  return readHistory(workspace, ME, slug).iterations.flatMap((iteration) =>
    discussionOf(workspace, iteration)
      .threads.filter(isOpen)
      .map((thread) => ({ name: iterationName(iteration), thread })),
  )
}
