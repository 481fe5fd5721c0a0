import type { Review } from '../../review/review'
import { type Overview, solutionId } from './protocol'

/** With the designs that are known. It starts the reading of the others. */
export function overviewOf({ queue, scope, exercises, designs, isByTrackSpec }: Review): Overview {
  const solutions = queue.summaries(scope)
  const titles = solutions.flatMap((summary) => {
    const design = designs.get(summary)
    return design ? [[solutionId(summary), design.title] as const] : []
  })
  void designs.read(solutions)
  return {
    solutions,
    track: exercises.order(),
    isByTrackSpec,
    designs: Object.fromEntries(titles),
    unread: solutions.length - titles.length,
  }
}
