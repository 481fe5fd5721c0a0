// Who waits for a review, and since when.
import path from 'node:path'
import { statOf } from '../base/files'
import { cut, firstLine } from '../base/words'
import { historyFolder, iterationFolders, readHistory } from '../workspace/history'
import { COMMENTS_FOLDER, EXAMPLE, type Iteration, ME } from '../workspace/iteration'
import type { Workspace } from '../workspace/workspace'
import { discussionOf } from './discussion'
import type { ExerciseCache } from './exercises'
import { type ResultSummary, summarizeResult } from './result-summary'
import { hasLearners, type Scope, type SolutionKey, solutionsIn } from './scope'
import { isOpen, type Thread } from './threads'

export interface Waiting {
  readonly since: string
  /** An iteration that nobody has commented on, or a message that nobody has answered. */
  readonly reason: 'iteration' | 'message'
}

export interface Summary {
  readonly author: string
  readonly exercise: string
  readonly iterations: readonly (ResultSummary & { readonly number: number })[]
  /** Of the latest iteration. */
  readonly note: string
  readonly updatedAt: string
  readonly waiting: Waiting | undefined
  readonly openComments: number
  readonly problems: readonly string[]
}

interface DiscussionSummary {
  readonly iteration: Iteration
  readonly threads: readonly Thread[]
}

const oldestFirst = (a: Waiting, b: Waiting): number => Date.parse(a.since) - Date.parse(b.since)

function waitingIn(history: readonly DiscussionSummary[]): Waiting | undefined {
  const reviewed = history.findLastIndex(({ threads }) =>
    threads.some(({ messages }) => messages.some(({ by }) => !by.isAuthor)),
  )
  const unseen = history
    .slice(reviewed + 1)
    .map(({ iteration }): Waiting => ({ since: iteration.createdAt, reason: 'iteration' }))
  const unanswered = history
    .flatMap(({ threads }) => threads.filter(isOpen))
    .flatMap(({ messages }) => messages.slice(messages.findLastIndex(({ by }) => !by.isAuthor) + 1))
    .map(({ createdAt }): Waiting => ({ since: createdAt, reason: 'message' }))
  return [...unseen, ...unanswered].sort(oldestFirst)[0]
}

/** Remembers each solution's summary for as long as its folders have not changed. */
export class Queue {
  private readonly known = new Map<string, { stamp: string; summary: Summary }>()

  constructor(
    private readonly workspace: Workspace,
    private readonly exercises: ExerciseCache,
  ) {}

  /** Those who wait come first, the longest wait at the top. The rest follow, newest first. */
  summaries(scope: Scope): Summary[] {
    const isExampleIdle = hasLearners(this.workspace)
    const all = solutionsIn(this.workspace, scope)
      .map((key) => this.summaryOf(key))
      .filter(({ iterations, problems }) => iterations.length + problems.length > 0)
      .map((each) =>
        each.author === EXAMPLE && isExampleIdle ? { ...each, waiting: undefined } : each,
      )
    return all.sort((a, b) => {
      if (a.waiting && b.waiting) return oldestFirst(a.waiting, b.waiting)
      if (a.waiting || b.waiting) return a.waiting ? -1 : 1
      return Date.parse(b.updatedAt) - Date.parse(a.updatedAt)
    })
  }

  /** For a change that this process made, which may fall within one tick of a coarse clock. */
  forget({ author, slug }: SolutionKey): void {
    this.known.delete(historyFolder(this.workspace, author, slug))
  }

  private summaryOf(key: SolutionKey): Summary {
    const folder = historyFolder(this.workspace, key.author, key.slug)
    // Every write is a rename or a link, and so changes the time of the folder that it is in.
    const stamp = iterationFolders(this.workspace, key.author, key.slug)
      .flatMap((each) => [each, path.join(each, COMMENTS_FOLDER)])
      .map((each) => statOf(each)?.mtimeMs)
      .join()
    const known = this.known.get(folder)
    if (known?.stamp === stamp) return known.summary
    const summary = this.read(key)
    this.known.set(folder, { stamp, summary })
    return summary
  }

  private read({ author, slug }: SolutionKey): Summary {
    const { iterations, damaged } = readHistory(this.workspace, author, slug)
    const exercise = this.exercises.get(slug)
    const history = iterations.map((iteration) => ({
      iteration,
      ...discussionOf(this.workspace, iteration),
    }))
    const latest = iterations.at(-1)
    return {
      author,
      exercise: slug,
      iterations: iterations.map((each) => ({
        number: each.number,
        ...summarizeResult(each, exercise),
      })),
      note: cut(firstLine(latest?.note ?? ''), 160),
      updatedAt: latest?.createdAt ?? new Date(0).toISOString(),
      waiting: author === ME ? undefined : waitingIn(history),
      openComments: history.flatMap(({ threads }) => threads.filter(isOpen)).length,
      problems: [
        ...damaged.map(({ problem }) => problem),
        ...history.flatMap((each) => each.problems),
      ],
    }
  }
}
