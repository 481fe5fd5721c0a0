// The comments on iterations, for every command that shows them.
import { paragraphs } from '../base/words'
import { discussionOf } from '../review/discussion'
import { isOpen, type NamedThread } from '../review/threads'
import { warningsView } from '../terminal/views/verdict'
import { type Iteration, iterationName } from '../workspace/iteration'
import type { Workspace } from '../workspace/workspace'

export interface Comments {
  readonly threads: readonly (NamedThread & { readonly iteration: Iteration })[]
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
    problems: [...new Set(discussions.flatMap(({ problems }) => problems))],
  }
}

export function commentsJson({ threads }: Comments): object[] {
  return threads.map(({ iteration, thread }) => ({
    id: thread.id,
    author: iteration.author,
    exercise: iteration.slug,
    iteration: iteration.number,
    lines: thread.lines,
    resolved: !isOpen(thread),
    messages: thread.messages.map(({ id, by, createdAt, body }) => ({
      id,
      by: by.name,
      createdAt,
      body,
    })),
  }))
}

/** Markdown is loaded only when there is something to lay out. */
export async function commentsView(
  { threads, problems }: { threads: readonly NamedThread[]; problems: readonly string[] },
  width: number,
): Promise<string> {
  const views = threads.length > 0 ? await import('../terminal/views/comments') : undefined
  return paragraphs(views?.threadsView(threads, width), warningsView(problems, width))
}
