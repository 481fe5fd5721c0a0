// `review --json`. Its fields are a promise to scripts, so they are spelled out here.
import type { Desk } from './desk'
import type { Summary } from './queue'
import { solutionOf, type Step } from './solution'
import { NOTHING_TO_RUN } from './standing'
import { isOpen } from './threads'

/** A script that reads only `status` must never take a claim for a verdict. */
function iterationReport({ number, createdAt, note, standing, findings, threads }: Step): object {
  const { status, passed, total, firstFailure, claimed, earlierResults, hasSpec } = standing
  const score = { status, passed, total, firstFailure }
  return {
    number,
    ...(claimed ? { status: 'not-run', claim: score } : score),
    earlierResults,
    message: hasSpec ? undefined : NOTHING_TO_RUN,
    createdAt,
    note,
    findings,
    comments: threads.length,
    openComments: threads.filter(isOpen).length,
  }
}

export function solutionReport(desk: Desk, { author, exercise, waiting }: Summary): object {
  const { steps, problems } = solutionOf(desk, { author, slug: exercise })
  return {
    author,
    exercise,
    waiting: waiting !== undefined,
    waitingSince: waiting?.since,
    iterations: steps.map(iterationReport),
    problems,
  }
}
