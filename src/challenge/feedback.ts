// All that follows a pass: the challenges, the advice, and what changed since the first pass.
import { setTimeout as sleep } from 'node:timers/promises'
import type { Advice } from '../advice/advice'
import type { Assignment } from '../evaluate/assignment'
import { iterationTarget } from '../evaluate/load-target'
import { type Target, withoutOwnTests } from '../evaluate/target'
import { underTrackSpec } from '../resolve/comparison'
import { type Challenge, challengesOf, needsTiming } from '../track/challenge'
import { readChallengeRecords, recordFor } from '../workspace/challenge-records'
import { hashOfCode } from '../workspace/code'
import { readHistory } from '../workspace/history'
import { isTrusted, ME } from '../workspace/iteration'
import { challengesMet } from '../workspace/progress'
import { type Change, changeBetween, type Qualities } from './change'
import { type ChallengeResult, challengesToOffer, checkChallenge, checkChallenges } from './check'
import { Observer, withObserver } from './observer'
import { idsOf, recordChallenges } from './record'
import type { Tools } from './tools'

export interface Feedback {
  /** Those that have been checked so far, in the exercise's order. */
  readonly challenges: readonly ChallengeResult[]
  /** How many are still to be checked. */
  readonly unchecked: number
  readonly advice?: readonly Advice[]
  readonly change?: Change
}

export interface FeedbackOptions {
  readonly signal?: AbortSignal
  /** The ids of the challenges to check first. */
  readonly first?: readonly string[]
  /** The pause before any work that the next challenge does not need. */
  readonly pauseMs?: number
  readonly withAdvice: boolean
  /** Gets the feedback each time that it grows. */
  readonly onUpdate?: (feedback: Feedback) => void
}

async function qualitiesOf(
  observer: Observer,
  ids: Pick<Qualities, 'met' | 'open'>,
): Promise<Qualities> {
  const [findings, design] = await Promise.all([observer.findings(), observer.design()])
  return { ...ids, findings: findings.map(({ id }) => id), design: design?.name }
}

async function changeSinceFirstPass(
  assignment: Assignment,
  observer: Observer,
  results: readonly ChallengeResult[],
): Promise<Change | undefined> {
  const { workspace, slug } = assignment
  const first = (workspace ? readHistory(workspace, ME, slug).iterations : []).find(
    (each) => each.result?.status === 'pass' && !each.spec && isTrusted(each),
  )
  if (workspace === undefined || first === undefined) return undefined
  const target = iterationTarget(first, assignment)
  if (hashOfCode(target.raw) === hashOfCode(observer.target.raw)) return undefined

  return withObserver(observer.forAnother(target), async (earlier) => {
    const challenges = challengesOf(observer.exercise)
    const known = recordFor(readChallengeRecords(workspace, first), hashOfCode(target.raw))
    const unknown = challenges.filter(({ id }) => ![...known.met, ...known.open].includes(id))
    const checked = await checkChallenges(unknown, earlier)
    recordChallenges(assignment, target, checked)
    const { met, open } = idsOf(checked)
    const before = await qualitiesOf(earlier, {
      met: [...known.met, ...met],
      open: [...known.open, ...open],
    })
    return changeBetween(
      first.number,
      before,
      await qualitiesOf(observer, idsOf(results)),
      challenges,
    )
  })
}

async function feedbackFrom(
  assignment: Assignment,
  observer: Observer,
  { signal, first = [], pauseMs = 0, withAdvice, onUpdate }: FeedbackOptions,
): Promise<Feedback> {
  const challenges = challengesOf(observer.exercise)
  const metBefore = challengesMet(assignment.workspace, observer.exercise)
  const results = new Map<Challenge, ChallengeResult>()
  let feedback: Feedback = { challenges: [], unchecked: challenges.length }

  function update(change: Partial<Feedback>): void {
    signal?.throwIfAborted()
    feedback = { ...feedback, ...change }
    onUpdate?.(feedback)
  }

  /** Checks them in turn until `isEnough`, and records what is met by then. */
  async function check(some: readonly Challenge[], isEnough = (): boolean => false): Promise<void> {
    try {
      for (const challenge of some) {
        if (results.has(challenge) || isEnough()) continue
        results.set(challenge, await checkChallenge(challenge, observer))
        update({
          challenges: challenges.flatMap((each) => results.get(each) ?? []),
          unchecked: challenges.length - results.size,
        })
      }
    } finally {
      recordChallenges(assignment, observer.target, feedback.challenges)
    }
  }

  const hasOffer = (): boolean =>
    challengesToOffer(feedback.challenges, metBefore).some(({ isUnsure }) => !isUnsure)
  await check(challenges.filter(({ id }) => first.includes(id)))
  await check(
    challenges.filter(({ id }) => !metBefore.includes(id)),
    hasOffer,
  )
  await sleep(pauseMs, undefined, { signal })
  await check(challenges.filter((each) => !needsTiming(each)))
  if (withAdvice) update({ advice: await observer.advice() })
  await check(challenges)
  update({ change: await changeSinceFirstPass(assignment, observer, feedback.challenges) })
  return feedback
}

/** `passed` has just passed its own spec. The challenges that it meets are recorded. */
export async function feedbackOn(
  assignment: Assignment,
  passed: Target,
  tools: Tools,
  options: FeedbackOptions,
): Promise<Feedback> {
  const { exercise } = assignment
  const { signal, pauseMs = 0, withAdvice, onUpdate } = options
  if (exercise !== undefined && passed.trust !== 'needs-consent') {
    const target = underTrackSpec(assignment, exercise, passed)
    const passesOurSpec =
      passed.spec.dialect === 'track' ||
      (await tools.evaluator.evaluate(target, { signal })).status === 'pass'
    if (passesOurSpec) {
      return withObserver(new Observer(exercise, target, tools, { signal }), (observer) =>
        feedbackFrom(assignment, observer, options),
      )
    }
  }
  const feedback = { challenges: [], unchecked: 0 }
  onUpdate?.(feedback)
  if (!withAdvice) return feedback
  await sleep(pauseMs, undefined, { signal })
  const advice = await tools.adviser.advise(withoutOwnTests(passed).code, exercise, signal)
  onUpdate?.({ ...feedback, advice })
  return { ...feedback, advice }
}
