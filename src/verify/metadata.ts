import { adviceProblems } from '../advice/settings'
import { type Exercise, referencesOf } from '../track/exercise'
import { type Fault, faultsIn } from './fault'

const fault = (message: string): Fault => faultsIn('metadata')('exercise.json', message)

/** A way from an exercise back to itself through prerequisites, if there is one. */
function cycleThrough(start: Exercise, track: readonly Exercise[]): string[] | undefined {
  const seen = new Set<string>()
  const walk = (path: readonly string[]): string[] | undefined => {
    for (const slug of track.find((each) => each.slug === path.at(-1))?.prerequisites ?? []) {
      if (slug === start.slug) return [...path, slug]
      if (seen.has(slug)) continue
      seen.add(slug)
      const cycle = walk([...path, slug])
      if (cycle !== undefined) return cycle
    }
    return undefined
  }
  return walk([start.slug])
}

export function metadataFaults(exercise: Exercise, track: readonly Exercise[]): Fault[] {
  const names = referencesOf(exercise).map(({ name }) => name)
  const described = Object.keys(exercise.designs)
  const cycle = cycleThrough(exercise, track)
  return [
    ...exercise.prerequisites
      .filter((slug) => !track.some((each) => each.slug === slug))
      .map((slug) => `The prerequisite ${slug} is not an exercise. Correct it, or take it out.`),
    ...(cycle ? [`The prerequisites form a cycle: ${cycle.join(' needs ')}. Break it.`] : []),
    ...names
      .filter((name) => !described.includes(name))
      .map((name) => `Add "${name}" to designs, with its idea and why it is worth trying.`),
    ...described
      .filter((name) => !names.includes(name))
      .map((name) => `designs has "${name}", but there is no iterations/<n>-${name}.ts.`),
    ...adviceProblems(exercise),
  ].map(fault)
}
