// One solution, as plain data for a page.
import { UserError } from '../base/errors'
import { messagesOf } from '../base/notice'
import type { SourceFiles } from '../base/source-text'
import { type RecordedChallenge, recordedChallenges } from '../challenge/history'
import type { Finding } from '../compare/finding'
import { type Score, scoreOf } from '../runner/verdict'
import { readHistory } from '../workspace/history'
import { EXAMPLE, type Iteration } from '../workspace/iteration'
import { discussionOf } from './discussion'
import { hasOurApi, type ResultSummary, summarizeResult } from './result-summary'
import type { Review } from './review'
import { type Run, runOf } from './run-view'
import type { SolutionKey } from './scope'
import type { Mark, Thread } from './threads'

/** For work that is judged by a spec of its own: what the track's spec says of it. */
export interface TrackRun extends Run, Score {
  readonly hasOurApi: boolean
}

export interface IterationView {
  readonly number: number
  readonly createdAt: string
  readonly note: string | undefined
  readonly entry: string
  readonly files: SourceFiles
  readonly result: ResultSummary
  /** Tests came with it. `result` says whether they judge it. */
  readonly hasOwnSpec: boolean
  readonly run: Run | undefined
  readonly trackRun: TrackRun | undefined
  /** Known only after a run of their own. */
  readonly findings: readonly Finding[] | undefined
  readonly canExamine: boolean
  /** Those that it has been checked against. */
  readonly challenges: readonly RecordedChallenge[]
  readonly threads: readonly Thread[]
  readonly marks: readonly Mark[]
  /** The ids of the user's messages and approvals that are in no share file yet. */
  readonly unsent: readonly string[]
}

export interface Solution {
  readonly author: string
  readonly exercise: string
  readonly steps: readonly IterationView[]
  readonly problems: readonly string[]
}

function iterationViewOf(
  review: Review,
  iteration: Iteration,
  problems: string[],
): Omit<IterationView, 'challenges'> {
  const { number, createdAt, note, entry, slug, author } = iteration
  const item = review.itemOf(iteration)
  const { target } = item
  const result = summarizeResult(iteration, review.exercises.get(slug), review.isByTrackSpec)
  // Someone else's copy of this code may have been run. This one stays a claim until it is.
  const verdict =
    result.isDue && author !== EXAMPLE ? undefined : review.evaluator.cachedVerdict(target)
  const known = verdict && review.findings.verdictsOf(iteration)
  const other = result.isByOwnSpec && item.exercise ? known?.byTrackSpec : undefined
  const discussion = discussionOf(review.workspace, iteration)
  problems.push(
    ...discussion.problems,
    ...messagesOf(target.notices.filter(({ kind }) => kind === 'encoding')),
  )
  return {
    ...{ number, createdAt, note, entry, result },
    files: item.code.files,
    hasOwnSpec: iteration.spec !== undefined,
    run: verdict && runOf(verdict, item),
    trackRun: other && {
      ...runOf(other, review.itemOf(iteration, true)),
      ...scoreOf(other),
      hasOurApi: hasOurApi(scoreOf(other)),
    },
    findings: verdict && review.findings.get(iteration),
    canExamine: known !== undefined && review.findings.canExamine(iteration, known),
    threads: discussion.threads,
    marks: discussion.marks,
    unsent: author === EXAMPLE ? [] : discussion.unsent,
  }
}

export function solutionOf(review: Review, { author, slug }: SolutionKey): Solution {
  const { iterations, damaged } = readHistory(review.workspace, author, slug)
  const problems = damaged.map(({ problem }) => problem)
  const challenges = recordedChallenges(
    review.workspace,
    review.exercises.get(slug).exercise,
    iterations,
  )
  const steps = iterations.flatMap((iteration, index) => {
    try {
      return [
        { ...iterationViewOf(review, iteration, problems), challenges: challenges[index] ?? [] },
      ]
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      problems.push(error.message)
      return []
    }
  })
  return { author, exercise: slug, steps, problems: [...new Set(problems)] }
}
