// Which challenge watch mode shows. The one that is offered stays until it is met or set aside.
import { type ChallengeResult, challengesToOffer } from '../../challenge/check'
import type { Feedback } from '../../challenge/feedback'

export interface ChallengeState {
  readonly offered?: ChallengeResult
  readonly showsHint: boolean
  /** What the latest successful edit achieved, and the run in which it did. */
  readonly justMet: { readonly run: number; readonly results: readonly ChallengeResult[] }
  /** The ids that any solution has met, and those that any has left open. */
  readonly met: readonly string[]
  readonly wasOpen: readonly string[]
  /** Those that a mentor has set, and that have been offered for that reason. */
  readonly wasSet?: readonly string[]
}

export function firstChallengeState(
  met: readonly string[],
  wasOpen: readonly string[],
): ChallengeState {
  return { showsHint: false, justMet: { run: 0, results: [] }, met, wasOpen }
}

const idsOf = (results: readonly ChallengeResult[]): string[] => results.map(({ id }) => id)

export function afterFeedback(
  state: ChallengeState,
  { challenges, unchecked }: Feedback,
  run: number,
  set: readonly string[] = [],
): ChallengeState {
  const metNow = challenges.filter(({ status }) => status === 'met')
  const openNow = idsOf(challenges.filter(({ status }) => status === 'open'))
  const met = [...new Set([...state.met, ...idsOf(metNow)])]

  // What the first solution meets without trying is no news.
  const news = metNow.filter(({ id }) => state.wasOpen.includes(id) && !state.met.includes(id))
  const isReplaced = news.length > 0 && state.justMet.run !== run
  const kept = isReplaced ? [] : state.justMet.results.filter(({ id }) => !openNow.includes(id))
  const justMet = { run: isReplaced ? run : state.justMet.run, results: [...kept, ...news] }

  const current = challenges.find(({ id }) => id === state.offered?.id) ?? state.offered
  const open = challengesToOffer(challenges, met, set)
  const next = open.find(({ isUnsure }) => !isUnsure || unchecked === 0)
  // It takes the place of another only once, so that the learner can still set it aside.
  const newlySet = open.find(({ id }) => set.includes(id) && !state.wasSet?.includes(id))
  const wasSet = [
    ...(state.wasSet ?? []),
    ...idsOf(newlySet ? open : []).filter((id) => set.includes(id)),
  ]
  const offered = newlySet ?? (current?.status === 'open' ? current : next)
  const showsHint = state.showsHint && offered?.id === state.offered?.id
  const wasOpen = [...new Set([...state.wasOpen, ...openNow])]
  return { offered, showsHint, justMet, met, wasOpen, wasSet }
}

/** The open challenge after the one that is offered, if there is another. */
export function otherChallenge(
  { offered, met }: ChallengeState,
  feedback: Feedback | undefined,
): ChallengeResult | undefined {
  const open = challengesToOffer(feedback?.challenges ?? [], met)
  const next = open[(open.findIndex(({ id }) => id === offered?.id) + 1) % open.length]
  return next?.id === offered?.id ? undefined : next
}
