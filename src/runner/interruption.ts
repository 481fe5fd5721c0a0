// Why a run did not reach its end. It names a cause only where the evidence shows one.
import { count, lines } from '../base/words'
import type { Position } from './jest/events'
import { LIMITS_PER_RUN, type TestRun } from './jest/jest-runner'
import type { Locator } from './locator'
import type { Verdict } from './verdict'

/** Why there is no ordinary result. */
export type EarlyEnd = Pick<Verdict, 'kind' | 'status' | 'message' | 'timeoutCause' | 'frame'>

export interface InterruptionEvidence {
  readonly run: TestRun
  /** A loop that cannot end once it has started, if the solution has one. */
  readonly endlessLoop: Position | undefined
  readonly locator: Locator
  /** Seconds for one test. */
  readonly timeLimit: number
}

/** An assertion within this share of the time limit before the end counts as progress. */
const RECENT = 0.25

function whenOf({ transcript }: TestRun): string {
  const { running, tests } = transcript
  if (running.length > 1) return `while ${running.length} concurrent tests were running`
  if (running[0] !== undefined) return `in "${running[0].name}"`
  return tests.length === 0 ? 'while it was loading' : 'between tests'
}

function loopText({ endlessLoop: loop, locator }: InterruptionEvidence): string | undefined {
  return (
    loop &&
    `The loop at ${locator.pathOf(loop.file)}:${loop.line} never ends once it has started: ` +
      'it has no `break` or `return`, and nothing in it changes its condition.'
  )
}

function timeoutCause(evidence: InterruptionEvidence): string {
  const { run, timeLimit, locator } = evidence
  const { progressAt, running } = run.transcript
  // A test of the learner's own may itself be the endless loop.
  const isInSpec = running.every(({ file }) => !locator.job.ownTests.includes(file))
  if (
    isInSpec &&
    progressAt !== undefined &&
    run.endedAt - progressAt < RECENT * timeLimit * 1000
  ) {
    return 'It was still giving answers when the time ran out, so it is too slow. Look for work that it repeats.'
  }
  if (run.isShortOfTime)
    return 'The tests before it finished, but they used most of the time. The code is too slow.'
  return loopText(evidence) ?? 'Reprise cannot tell whether it is slow or would never finish.'
}

function timeout(evidence: InterruptionEvidence): EarlyEnd {
  const { run, timeLimit } = evidence
  const ending = { kind: 'timeout', status: 'timeout' } as const
  if (run.transcript.isStuck) {
    const cause =
      'It waits for a promise that never settles, or a callback that is never called: nothing is left to run.'
    return {
      ...ending,
      timeoutCause: cause,
      message: lines(`The code cannot finish ${whenOf(run)}.`, cause),
    }
  }
  const cause = timeoutCause(evidence)
  const limits = `A test gets ${count(timeLimit, 'second')} and a run ${timeLimit * LIMITS_PER_RUN}; --timeout gives more.`
  return {
    ...ending,
    timeoutCause: cause,
    message: lines(`The code ran out of time ${whenOf(run)}.`, cause, limits),
  }
}

export function interruptionOf(evidence: InterruptionEvidence): EarlyEnd | undefined {
  const { run } = evidence
  switch (run.outcome.kind) {
    case 'done':
      return undefined
    case 'timeout':
      return timeout(evidence)
    case 'memory':
      return {
        kind: 'out-of-memory',
        status: 'error',
        message: lines(
          `The code ran out of memory ${whenOf(run)}: the limit is ${run.heapLimitMb} MB.`,
          loopText(evidence) ?? 'Look for an array, a string or a map that grows very large.',
        ),
      }
    case 'crash':
      return {
        kind: 'crash',
        status: 'error',
        message: `The process that ran the code ended ${whenOf(run)}. ${run.outcome.detail}`,
      }
  }
}
