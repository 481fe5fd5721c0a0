// What every solution must pass before anything is written, whichever source it came from.
import { cut, grouped } from '../../base/words'
import { isSlug, limitProblem, MAX_ITERATIONS } from '../../workspace/limits'
import type { IncomingSolution } from './incoming'

/** Why a solution cannot be imported, if it cannot. */
export function solutionProblem({ slug, iterations }: IncomingSolution): string | undefined {
  if (!isSlug(slug)) return `"${cut(slug, 80)}" is not the slug of an exercise`
  if (iterations.length > MAX_ITERATIONS) {
    return `${slug} has ${grouped(iterations.length)} iterations, and the limit is ${MAX_ITERATIONS}`
  }
  for (const [index, iteration] of iterations.entries()) {
    const problem = limitProblem(iteration)
    if (problem !== undefined)
      return `iteration ${iteration.number ?? index + 1} of ${slug} ${problem.what}`
  }
  return undefined
}
