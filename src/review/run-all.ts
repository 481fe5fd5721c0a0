// Runs many people's code. Whoever calls this has the mentor's consent.
import { UserError } from '../base/user-error'
import { Checker } from '../runner/checker/checker'
import { judgeEach, laneCount, mapInLanes } from '../runner/panel'
import { type Iteration, iterationName } from '../workspace/iteration'
import type { Review } from './review'

export type Progress = (done: number, total: number) => void
type Track = (iteration: Iteration, work: () => Promise<void>) => Promise<void>

/** Counts progress, and turns a fault in one iteration into a problem that costs only itself. */
function tracking(total: number, progress: Progress, problems: string[]): Track {
  let done = 0
  progress(done, total)
  return async (iteration, work) => {
    try {
      await work()
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      problems.push(`${iteration.slug} ${iterationName(iteration)}: ${error.message}`)
    }
    progress(++done, total)
  }
}

/** Returns why some iterations could not be judged. A judge starts only for what is not cached. */
export async function judgeAll(
  { exercises, verdicts }: Review,
  iterations: readonly Iteration[],
  progress: Progress,
  afresh = false,
): Promise<string[]> {
  const problems: string[] = []
  const track = tracking(iterations.length, progress, problems)
  await judgeEach(iterations, { timeoutSeconds: verdicts.limitSeconds }, (iteration, judge) =>
    track(iteration, () => verdicts.judge(exercises.workOf(iteration), judge, afresh)),
  )
  return problems
}

/** Findings, for those that have been judged and pass. It takes a second or two for each. */
export async function examineAll(
  { exercises, verdicts }: Review,
  iterations: readonly Iteration[],
  progress: Progress,
): Promise<string[]> {
  const problems: string[] = []
  const track = tracking(iterations.length, progress, problems)
  const checker = new Checker()
  // A core stays free, since one finding comes from timing.
  await mapInLanes(iterations, Math.max(1, laneCount() - 1), (iteration) =>
    track(iteration, () => verdicts.examine(exercises.workOf(iteration), checker)),
  ).finally(() => checker.close())
  return problems
}
