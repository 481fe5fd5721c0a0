// The comments on iterations, for every command that shows them.
import { lines, paragraphs } from '../base/words'
import { discussionOf } from '../review/discussion'
import type { Inbox } from '../review/inbox'
import { suggestionIn } from '../review/suggestion'
import { approvalsOf, isOpen, type NamedApproval, type NamedThread } from '../review/threads'
import { approvalView } from '../terminal/views/history'
import { warningsView } from '../terminal/views/verdict'
import { type Iteration, iterationName } from '../workspace/iteration'
import type { Workspace } from '../workspace/workspace'

export interface Comments {
  readonly threads: readonly (NamedThread & { readonly iteration: Iteration })[]
  readonly approvals: readonly (NamedApproval & { readonly iteration: Iteration })[]
  readonly problems: readonly string[]
}

export function commentsOn(workspace: Workspace, iterations: readonly Iteration[]): Comments {
  const discussions = iterations.map((iteration) => ({
    iteration,
    ...discussionOf(workspace, iteration),
  }))
  return {
    threads: discussions.flatMap(({ iteration, threads }) =>
      threads.map((thread) => ({ iteration, thread, name: iterationName(iteration) })),
    ),
    approvals: discussions.flatMap(({ iteration, marks }) =>
      approvalsOf(marks).map((approval) => ({
        iteration,
        approval,
        name: iterationName(iteration),
      })),
    ),
    problems: [...new Set(discussions.flatMap(({ problems }) => problems))],
  }
}

function threadJson({ iteration, thread }: Comments['threads'][number]): object {
  return {
    id: thread.id,
    author: iteration.author,
    exercise: iteration.slug,
    iteration: iteration.number,
    lines: thread.lines,
    challenge: thread.challenge,
    resolved: !isOpen(thread),
    messages: thread.messages.map(({ id, by, createdAt, body, isEdited }) => ({
      id,
      by: by.name,
      createdAt,
      body,
      edited: isEdited || undefined,
      suggestion: thread.lines && suggestionIn(body)?.lines,
    })),
  }
}

/** The fields that comments add to a command's `--json`. */
export function commentsJson({ threads, approvals }: Comments): {
  comments: object[]
  approvals: object[]
} {
  return {
    comments: threads.map(threadJson),
    approvals: approvals.map(({ iteration, approval: { by, createdAt } }) => ({
      author: iteration.author,
      exercise: iteration.slug,
      iteration: iteration.number,
      by: by.name,
      createdAt,
    })),
  }
}

/** Markdown is loaded only when there is something to lay out. */
export async function commentsView(
  { threads, approvals, problems = [] }: Inbox & { readonly problems?: readonly string[] },
  width: number,
): Promise<string> {
  const views = threads.length > 0 ? await import('../terminal/views/comments') : undefined
  return paragraphs(
    lines(...approvals.map(approvalView)),
    views?.threadsView(threads, width),
    warningsView(problems, width),
  )
}
