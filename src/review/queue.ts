// Who waits for a review, and since when.
import path from 'node:path'
import { namesIn, statOf } from '../base/files'
import { cut, firstLine } from '../base/words'
import { challengeIdsOf } from '../track/challenge'
import { challengeFolder, readChallengeRecords } from '../workspace/challenge-records'
import { historyFolder, iterationFolders, readHistory } from '../workspace/history'
import { COMMENTS_FOLDER, EXAMPLE, type Iteration, ME } from '../workspace/iteration'
import { sentFolder } from '../workspace/sent'
import type { Workspace } from '../workspace/workspace'
import type { ExerciseCache } from './exercises'
import { byPriority } from './priority'
import { hasOurApi, type ResultSummary, summarizeResult, trackResultsOf } from './result-summary'
import { hasLearners, type Scope, type SolutionKey, solutionsIn } from './scope'
import { approvalsOf, isOpen } from './threads'
import { discussed, type Waiting, waitingIn } from './waiting'

export interface Summary {
  readonly author: string
  readonly exercise: string
  readonly iterations: readonly (ResultSummary & { readonly number: number })[]
  /** Of the latest iteration. */
  readonly note: string
  readonly updatedAt: string
  readonly waiting: Waiting | undefined
  /** Of the latest iteration. */
  readonly isApproved: boolean
  readonly openComments: number
  /** How many of the user's comments and approvals are in no share file yet. */
  readonly unsent: number
  /** If it can be checked for any. `met` counts all iterations, and is unknown until one is checked. */
  readonly challenges: { readonly met: number | undefined; readonly total: number } | undefined
  readonly problems: readonly string[]
}

/** Remembers each solution's summary for as long as its folders have not changed. */
export class Queue {
  private readonly known = new Map<string, { stamp: string; summary: Summary }>()

  constructor(
    private readonly workspace: Workspace,
    private readonly exercises: ExerciseCache,
    private readonly isByTrackSpec: () => boolean,
  ) {}

  summaries(scope: Scope): Summary[] {
    const { workspace } = this
    const isExampleIdle = scope.author === EXAMPLE && hasLearners(workspace)
    // Most authors have neither folder, and asking for each would slow a large class.
    const [sent = [], checked = []] = [
      sentFolder(workspace),
      challengeFolder(workspace, { author: '', slug: '' }),
    ].map(namesIn)
    const [hasSent, hasChecked] = [new Set(sent), new Set(checked)]
    const recordsOf = (key: SolutionKey): string[] => [
      ...(hasSent.has(key.author) ? [sentFolder(workspace, key.author)] : []),
      ...(hasChecked.has(key.author) ? [challengeFolder(workspace, key)] : []),
    ]
    return solutionsIn(workspace, scope)
      .map((key) => this.summaryOf(key, recordsOf(key)))
      .filter(({ iterations, problems }) => iterations.length + problems.length > 0)
      .map((each) => (isExampleIdle ? { ...each, waiting: undefined } : each))
      .sort(byPriority)
  }

  /** For a change that this process made, which may fall within one tick of a coarse clock. */
  forget({ author, slug }: SolutionKey): void {
    this.known.delete(historyFolder(this.workspace, author, slug))
  }

  private summaryOf(key: SolutionKey, records: readonly string[]): Summary {
    const folder = historyFolder(this.workspace, key.author, key.slug)
    // Every write is a rename or a link, and so changes the time of the folder that it is in.
    const times = iterationFolders(this.workspace, key.author, key.slug)
      .flatMap((each) => [each, path.join(each, COMMENTS_FOLDER)])
      .concat(records)
      .map((each) => statOf(each)?.mtimeMs)
    const stamp = [this.isByTrackSpec(), ...times].join()
    const known = this.known.get(folder)
    if (known?.stamp === stamp) return known.summary
    const summary = this.read(key)
    this.known.set(folder, { stamp, summary })
    return summary
  }

  private read(key: SolutionKey): Summary {
    const { author, slug } = key
    const { iterations, damaged } = readHistory(this.workspace, author, slug)
    const exercise = this.exercises.get(slug)
    const history = discussed(this.workspace, iterations)
    const latest = iterations.at(-1)
    return {
      author,
      exercise: slug,
      iterations: iterations.map((each) => ({
        number: each.number,
        ...summarizeResult(each, exercise, this.isByTrackSpec()),
      })),
      note: cut(firstLine(latest?.note ?? ''), 160),
      updatedAt: latest?.createdAt ?? new Date(0).toISOString(),
      waiting: author === ME ? undefined : waitingIn(history),
      isApproved: approvalsOf(history.at(-1)?.marks ?? []).length > 0,
      openComments: history.flatMap(({ threads }) => threads.filter(isOpen)).length,
      unsent: author === EXAMPLE ? 0 : history.flatMap(({ unsent }) => unsent).length,
      challenges: this.challengesOf(key, latest),
      problems: [
        ...damaged.map(({ problem }) => problem),
        ...history.flatMap((each) => each.problems),
      ],
    }
  }

  private challengesOf(key: SolutionKey, latest: Iteration | undefined): Summary['challenges'] {
    const { exercise } = this.exercises.get(key.slug)
    const ids = exercise ? challengeIdsOf(exercise) : []
    if (ids.length === 0) return undefined
    const records = readChallengeRecords(this.workspace, key)
    const ours = records.length === 0 && latest?.spec ? trackResultsOf(latest).result : undefined
    if (ours && !hasOurApi(ours)) return undefined
    const met = ids.filter((id) => records.some((record) => record.met.includes(id)))
    return { met: records.length > 0 ? met.length : undefined, total: ids.length }
  }
}
