// `review --json`. Its fields are a promise to scripts, so they are spelled out here.
import { NOTHING_TO_RUN } from '../runner/verdict'
import type { Summary } from './queue'
import type { Review } from './review'
import { type IterationView, solutionOf } from './solution'
import { approvalsOf, isOpen } from './threads'

/** A script that reads only `status` must never take a claim for a verdict. */
function iterationReport({
  number,
  createdAt,
  note,
  result,
  findings,
  challenges,
  run,
  threads,
  marks,
}: IterationView): object {
  const { status, passed, total, firstFailure, claimed, earlierResults, hasSpec } = result
  const score = { status, passed, total, firstFailure }
  return {
    number,
    ...(claimed ? { status: 'not-run', claim: score } : score),
    earlierResults,
    message: hasSpec ? undefined : NOTHING_TO_RUN,
    createdAt,
    note,
    spec: hasSpec ? (result.isByOwnSpec ? 'own' : 'track') : undefined,
    diagnosis: run?.diagnosis && { id: run.diagnosis.id, message: run.diagnosis.message },
    findings,
    challenges: challenges.map(({ isFirst: _, ...each }) => each),
    approved: approvalsOf(marks).length > 0,
    comments: threads.length,
    openComments: threads.filter(isOpen).length,
  }
}

export function solutionReport(review: Review, summary: Summary): object {
  const { author, exercise, waiting, unsent } = summary
  const { steps, problems } = solutionOf(review, { author, slug: exercise })
  return {
    author,
    exercise,
    waiting: waiting !== undefined,
    waitingSince: waiting?.since,
    question: waiting?.question,
    unsent,
    iterations: steps.map(iterationReport),
    problems,
  }
}
