// What got better or worse since the first iteration that passed.
import { count, listed } from '../base/words'
import type { Challenge } from '../track/challenge'
import { FINDING_PHRASES } from '../track/known-flaw'
import type { FindingId } from '../track/metadata'
import type { ChallengeRecord } from '../workspace/challenge-records'

/** What is known of one passing solution. */
export interface Qualities extends Pick<ChallengeRecord, 'met' | 'open'> {
  readonly findings: readonly FindingId[]
  readonly design: string | undefined
}

export interface Change {
  /** The number of the first iteration that passed. */
  readonly since: number
  /** Each goes on from "it". */
  readonly better: readonly string[]
  readonly worse: readonly string[]
  readonly isOtherDesign: boolean
}

const GOALS_NAMED = 2

function goalsOf(challenges: readonly Challenge[]): string {
  const goals = challenges.slice(0, GOALS_NAMED).map(({ goal }) => `"${goal.replace(/\.$/, '')}"`)
  const more = challenges.length - goals.length
  return listed(more > 0 ? [...goals, count(more, 'more challenge')] : goals)
}

/** What `good` has that `bad` lacks. A finding that one of those challenges is about is not told twice. */
function advantagesOf(
  good: Qualities,
  bad: Qualities,
  challenges: readonly Challenge[],
): { goals: string; phrases: string[] } {
  const met = challenges.filter(({ id }) => good.met.includes(id) && bad.open.includes(id))
  const told: readonly string[] = [...good.findings, ...met.flatMap(({ check }) => check.without)]
  const phrases = bad.findings.filter((id) => !told.includes(id)).map((id) => FINDING_PHRASES[id])
  return { goals: goalsOf(met), phrases }
}

export function changeBetween(
  since: number,
  first: Qualities,
  now: Qualities,
  challenges: readonly Challenge[],
): Change {
  const gained = advantagesOf(now, first, challenges)
  const lost = advantagesOf(first, now, challenges)
  return {
    since,
    better: [
      ...(gained.goals ? [`meets ${gained.goals}`] : []),
      ...gained.phrases.map((phrase) => `no longer ${phrase}`),
    ],
    worse: [...(lost.goals ? [`no longer meets ${lost.goals}`] : []), ...lost.phrases],
    isOtherDesign: Boolean(first.design && now.design && first.design !== now.design),
  }
}

export function changeSentence({ since, better, worse, isOtherDesign }: Change): string {
  const than = `than iteration ${since}`
  const sentences = [
    better.length > 0 && `Better ${than}: it ${listed(better)}.`,
    worse.length > 0 && `${better.length > 0 ? 'Worse' : `Worse ${than}`}: it ${listed(worse)}.`,
  ].filter(Boolean)
  if (sentences.length > 0) return sentences.join(' ')
  const subject = isOtherDesign ? 'It is another design, and Reprise' : 'Reprise'
  return `${subject} found nothing better or worse ${than}.`
}
