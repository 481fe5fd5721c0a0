import { isExpected } from '../base/errors'
import { type Spec, specHash } from '../runner/job'
import type { TestResult, Verdict } from '../runner/verdict'
import { type Exercise, exerciseText, solutionName } from '../track/exercise'
import { messageFor, mistakesOf } from '../track/mistakes'
import { groupOf } from '../track/parts'
import { type Failures, failuresOf } from './failures'
import { type KnownFailures, readKnownFailures } from './known-failures'
import { isSame, type Match, MATCHES, matchOf, type Observed } from './match'

export interface Diagnosis {
  /** The name of the known mistake. */
  readonly id: string
  /** Plain text, with code between backticks. */
  readonly message: string
  /** The failing test that it explains. */
  readonly test: string
}

export const specTextOf = ({ files, testFiles }: Spec): string =>
  testFiles.map((name) => files[name]).join('\n')

/** Returns a test for failures that come from one of the stub's own `throw` statements. */
export function unwrittenIn(exercise: Exercise): (test: TestResult) => boolean {
  const stub = exerciseText(exercise, solutionName(exercise.slug))
  const texts = Array.from(
    stub.matchAll(/throw new Error\((['"`])(.+?)\1\)/g),
    ([, , text]) => text,
  )
  return ({ message = '' }) =>
    texts.some((text) => `${message}\n`.includes(`: ${text}\n`) || message.includes(`: "${text}"`))
}

/** The failures that do not come from one of the stub's `throw` statements. */
export function ownFailuresOf(exercise: Exercise, spec: Spec, verdict: Verdict): Failures {
  const isUnwritten = unwrittenIn(exercise)
  const tests = verdict.tests.filter((test) => !isUnwritten(test))
  return failuresOf({ ...verdict, tests }, specTextOf(spec))
}

function observe(
  exercise: Exercise,
  { stub }: KnownFailures,
  spec: Spec,
  verdict: Verdict,
): Observed {
  const own = Object.entries(ownFailuresOf(exercise, spec, verdict))
  const firstGroup = groupOf(own[0]?.[0] ?? '')
  // A later test that still fails as in the stub is one that the learner has not come to.
  const failures = Object.fromEntries(
    own.filter(([test, failure]) => groupOf(test) === firstGroup || !isSame(failure, stub[test])),
  )
  const unknown = verdict.tests.filter(
    ({ name, status, own }) => !own && status !== 'pass' && !(name in failures),
  )
  return { failures, unknown: new Set(unknown.map(({ name }) => name)), specText: specTextOf(spec) }
}

/** The ids of the mistakes that fit best. Only one alone is a diagnosis. */
export function matchingMistakes(
  exercise: Exercise,
  known: KnownFailures,
  spec: Spec,
  verdict: Verdict,
): string[] {
  const observed = observe(exercise, known, spec, verdict)
  const matches = mistakesOf(exercise).map(({ id, name }) => ({
    id,
    match: matchOf(observed, known.mistakes[name] ?? {}),
  }))
  const idsOf = (wanted: Match): string[] => [
    ...new Set(matches.filter(({ match }) => match === wanted).map(({ id }) => id)),
  ]
  return MATCHES.map(idsOf).find((ids) => ids.length > 0) ?? []
}

/** Nothing, unless the solution fails as one known mistake does, and as no other. */
export function diagnose(exercise: Exercise, spec: Spec, verdict: Verdict): Diagnosis | undefined {
  if (verdict.status !== 'fail' && verdict.status !== 'timeout') return undefined
  try {
    const known = readKnownFailures(exercise)
    if (known?.specHash !== specHash(spec)) return undefined
    const [id, another] = matchingMistakes(exercise, known, spec, verdict)
    if (id === undefined || another !== undefined) return undefined
    const message = messageFor(exercise, id)
    const [test = ''] = Object.keys(ownFailuresOf(exercise, spec, verdict))
    return message === undefined ? undefined : { id, message, test }
  } catch (error) {
    // `verify` tells the author of a damaged file. The learner still gets a verdict.
    if (isExpected(error)) return undefined
    throw error
  }
}
