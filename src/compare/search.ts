import fc from 'fast-check'
import type { Scenario, Subject } from '../track/probe'

const SEED = 20_240
export const SCENARIOS_PER_SUBJECT = 500
/** Shrinking finds a local minimum, so it starts from a few places. */
const SHRINK_STARTS = 3
const MAX_SHRINK_STEPS = 400

const samples = new WeakMap<Subject, Scenario[]>()

/** The same scenarios for every candidate, on every run. */
export function scenariosOf(subject: Subject): Scenario[] {
  const sample =
    samples.get(subject) ??
    fc.sample(subject.scenarios, { seed: SEED, numRuns: SCENARIOS_PER_SUBJECT })
  samples.set(subject, sample)
  return sample
}

/** Something that a scenario shows. `example` is the code that shows it. */
export interface Witness {
  readonly example: string
}

export type Inspect<Found> = (scenario: Scenario) => Promise<Found | undefined>

const bySize = (a: Witness, b: Witness): number => a.example.length - b.example.length

async function shrink<Found extends Witness>(
  subject: Subject,
  index: number,
  inspect: Inspect<Found>,
): Promise<Found | undefined> {
  let smallest: Found | undefined
  let steps = 0
  const holds = async (scenario: Scenario): Promise<boolean> => {
    const found = steps++ < MAX_SHRINK_STEPS ? await inspect(scenario) : undefined
    smallest = found ?? smallest
    return found === undefined
  }
  await fc.check(fc.asyncProperty(subject.scenarios, holds), {
    seed: SEED,
    path: String(index),
    numRuns: 1,
  })
  return smallest
}

/** The smallest witness among the first `tried` scenarios and all that they shrink to. */
export async function smallestWitness<Found extends Witness>(
  subject: Subject,
  tried: number,
  inspect: Inspect<Found>,
): Promise<Found | undefined> {
  const witnesses: { index: number; found: Found }[] = []
  for (const [index, scenario] of scenariosOf(subject).slice(0, tried).entries()) {
    const found = await inspect(scenario)
    if (found !== undefined) witnesses.push({ index, found })
  }
  const shrunk: Found[] = []
  for (const { index, found } of witnesses
    .sort((a, b) => bySize(a.found, b.found))
    .slice(0, SHRINK_STARTS)) {
    shrunk.push((await shrink(subject, index, inspect)) ?? found)
  }
  return shrunk.sort(bySize)[0]
}
