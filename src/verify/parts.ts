// Each part has its instructions, its hints and its tests.
import { listed } from '../base/words'
import type { Verdict } from '../runner/verdict'
import type { Exercise } from '../track/exercise'
import { groupOf, headingOf, hintsOf, instructionsOf, partsOf } from '../track/parts'
import { type Fault, faultsIn } from './fault'

const LEAST_HINTS = 2
const fault = faultsIn('parts')

export function partTextFaults(exercise: Exercise): Fault[] {
  return partsOf(exercise).flatMap((part) => {
    const heading = headingOf(part)
    return [
      instructionsOf(exercise, part) === '' &&
        fault('README.md', `Write the instructions for a part under "### ${heading}".`),
      hintsOf(exercise, part).length < LEAST_HINTS &&
        fault(
          'hints.md',
          `Write at least ${LEAST_HINTS} hints below "## ${heading}", each under a ### heading.`,
        ),
    ].filter((each) => each !== false)
  })
}

/** In the spec's order, so that the first failing test is always in the part that is shown. */
export function partTestFaults(exercise: Exercise, { tests }: Verdict): Fault[] {
  const named = exercise.parts.flatMap((part) => part.tests)
  const inSpec = [...new Set(tests.map(({ name }) => groupOf(name)))]
  const isWhole = JSON.stringify(named) === JSON.stringify(inSpec)
  if (
    exercise.parts.length === 0 ||
    (isWhole && exercise.parts.every((part) => part.tests.length > 0))
  )
    return []
  const titles = listed(inSpec.map((title) => `"${title}"`))
  return [
    fault(
      'exercise.json',
      `Give each part some tests. Together they must name each top-level describe once, in this order: ${titles}.`,
    ),
  ]
}
