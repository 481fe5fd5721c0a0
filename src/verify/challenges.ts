// Each challenge is met by the reference that it names, and open for some solution that passes.
import { factsOf } from '../advice/facts'
import { knownDesigns } from '../advice/recognise'
import { readText } from '../base/source-text'
import { Observer } from '../challenge/observer'
import type { Tools } from '../challenge/tools'
import { findObstacle, type Obstacle } from '../challenge/obstacles'
import { loadProbe } from '../compare/load-probe'
import { mistakeTarget, referenceTarget } from '../evaluate/load-target'
import type { Target } from '../evaluate/target'
import { type Challenge, challengesOf, needsTiming } from '../track/challenge'
import { type Exercise, flawsOf, inReadingOrder, referencesOf } from '../track/exercise'
import type { Probe } from '../track/probe'
import { unknownFacts } from './designs'
import { type Fault, faultsIn } from './fault'
import { nameInside } from './files'
import { PATIENT_SECONDS } from './probe'

const AT_LEAST = 2
/** An exercise whose every reference is this short may have fewer challenges. */
const FEW_LINES = 15
/** Timing can mislead on a busy machine, but seldom three times in a row. */
const TIMED_ATTEMPTS = 3

const fault = (message: string): Fault => faultsIn('challenges')('exercise.json', message)

function tooFew(exercise: Exercise): string[] {
  const { format, challenges } = exercise
  const isShort = referencesOf(exercise).every(
    ({ file }) => readText(file).trim().split(/\n+/).length <= FEW_LINES,
  )
  return format === 1 || isShort || challenges.length >= AT_LEAST
    ? []
    : [`Write at least ${AT_LEAST} challenges; it has ${challenges.length}.`]
}

/** A name that means nothing would make a check that cannot fail. */
function wrongNames({ id, read, check }: Challenge, exercise: Exercise, probe: Probe): string[] {
  const missing = (names: readonly string[], known: readonly string[], what: string): string[] =>
    names
      .filter((name) => !known.includes(name))
      .map((name) => `The challenge ${id} names "${name}", which is not ${what}. Correct it.`)
  const misuses = probe.misuses?.map(({ description }) => description) ?? []
  const workloads = probe.workloads.filter(({ growth }) => growth).map(({ name }) => name)
  return [
    ...missing(
      [read],
      referencesOf(exercise).map(({ name }) => name),
      'a reference',
    ),
    ...missing(check.designs, Object.keys(knownDesigns(exercise)), 'a design'),
    ...missing(check.misuses, misuses, "the description of one of the probe's misuses"),
    ...missing(check.growth, workloads, 'a workload with growth'),
    ...unknownFacts(`The challenge ${id}`, check.facts, Object.keys(factsOf(exercise))),
  ]
}

/** The solutions that pass. Those most likely to leave the challenge open come first. */
function passingSolutions(exercise: Exercise, challenge: Challenge): Target[] {
  const references = inReadingOrder(exercise).filter(({ name }) => name !== challenge.read)
  const wanted: readonly string[] = needsTiming(challenge)
    ? ['slow-growth']
    : challenge.check.without
  const flaws = flawsOf(exercise).map((file) =>
    mistakeTarget(exercise, file, nameInside(exercise, file)),
  )
  const likely = references.filter(({ design }) =>
    design?.findings.some((id) => wanted.includes(id)),
  )
  const others = references.filter((reference) => !likely.includes(reference))
  const targetsOf = (some: typeof references): Target[] =>
    some.map((each) => referenceTarget(exercise, each))
  return [
    ...flaws.filter(({ name }) => name.includes(`/${challenge.id}.`)),
    ...targetsOf(likely),
    ...targetsOf(others),
    ...flaws,
  ]
}

type Look = (target: Target) => Promise<Obstacle | undefined>

async function problemWith(
  challenge: Challenge,
  exercise: Exercise,
  look: Look,
): Promise<string | undefined> {
  const { id, read } = challenge
  const reference = referencesOf(exercise).find(({ name }) => name === read)
  const obstacle = reference && (await look(referenceTarget(exercise, reference)))
  if (obstacle) return `${read} must meet the challenge ${id}. ${obstacle.evidence}`
  for (const target of passingSolutions(exercise, challenge)) {
    const found = await look(target)
    if (found !== undefined && !found.isUnsure) return undefined
  }
  return `The challenge ${id} is open for no solution that passes. Add one as flaws/${id}.diff.`
}

export async function challengeFaults(exercise: Exercise, tools: Tools): Promise<Fault[]> {
  const challenges = challengesOf(exercise)
  if (challenges.length === 0) return tooFew(exercise).map(fault)
  const probe = await loadProbe(exercise, tools.evaluator.checker)
  const problems = [
    ...challenges
      .filter(({ id }, index) => challenges.findIndex((each) => each.id === id) < index)
      .map(({ id }) => `Two challenges have the id ${id}. Tell them apart.`),
    ...challenges.flatMap((challenge) => wrongNames(challenge, exercise, probe)),
  ]
  const observers = new Map<string, Observer>()
  try {
    for (const challenge of problems.length === 0 ? challenges : []) {
      let problem: string | undefined
      for (let attempt = 0; attempt < (needsTiming(challenge) ? TIMED_ATTEMPTS : 1); attempt++) {
        problem = await problemWith(challenge, exercise, (target) => {
          const key = `${attempt} ${target.name}`
          const observer =
            observers.get(key) ??
            new Observer(exercise, target, tools, { limitSeconds: PATIENT_SECONDS })
          observers.set(key, observer)
          return findObstacle(challenge, observer)
        })
        if (problem === undefined) break
      }
      if (problem !== undefined) problems.push(problem)
    }
  } finally {
    for (const observer of observers.values()) observer.close()
  }
  return [...tooFew(exercise), ...problems].map(fault)
}
