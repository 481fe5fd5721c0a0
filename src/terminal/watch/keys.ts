import { mostImportant, pointsOf } from '../../advice/advice'
import type { Section } from '../../track/notes'
import { nextUnsolved } from '../../workspace/progress'
import { otherChallenge } from './challenge-state'
import type { WatchState } from './state'

export type Action =
  | 'hint'
  | 'instructions'
  | 'failures'
  | 'comments'
  | 'edit'
  | 'run'
  | 'submit'
  | 'save'
  | 'challenge-hint'
  | 'other-challenge'
  | 'references'
  | 'beside'
  | 'previous-page'
  | 'next-page'
  | 'compare'
  | 'next'
  | 'list'
  | 'reset'
  | 'yes'
  | 'open'
  | 'back'
  | 'quit'

export interface Binding {
  readonly key: string
  readonly label: string
  readonly action: Action
}

const bind = (key: string, label: string, action: Action): Binding => ({ key, label, action })
const QUIT = bind('q', 'quit', 'quit')
const BACK = bind('esc', 'back', 'back')

const PAGES = [bind('←', 'previous', 'previous-page'), bind('→', 'next', 'next-page')]

export const isSolved = ({ track, info }: WatchState): boolean =>
  track.some(({ exercise, state }) => exercise.slug === info.slug && state === 'solved')

export const hintsAtHand = ({ info, part }: WatchState): readonly Section[] =>
  info.hints[part - 1] ?? []

/** The references give the answer away, so they wait for a pass. */
export const mayReveal = (state: WatchState): boolean =>
  isSolved(state) || state.verdict?.status === 'pass'

/** The keys that do something now. The screen shows these, and no other key is obeyed. */
export function bindingsOf(state: WatchState): Binding[] {
  const { info, pane, verdict, saveState, track, feedback, challenge, inbox } = state
  const beside = bind('d', 'beside yours', 'beside')
  if (pane.kind === 'note') return [bind('enter', 'save', 'save'), bind('esc', 'cancel', 'back')]
  if (pane.kind === 'references') return [BACK, ...PAGES, beside, QUIT]
  if (pane.kind === 'beside') return [BACK, ...PAGES, bind('e', 'alone', 'references'), QUIT]
  if (pane.kind === 'question') return [bind('y', 'yes', 'yes'), bind('n', 'no', 'back'), QUIT]
  if (pane.kind === 'list') return [bind('enter', 'open', 'open'), BACK, QUIT]

  const isOurs = !info.isExternal
  const passes = verdict?.status === 'pass'
  const failures = verdict?.tests.filter(({ status }) => status === 'fail').length ?? 0
  const advice = feedback?.advice ?? []
  const hasReferences = info.references.length > 0
  const isOffered = passes && pane.kind === 'result' && challenge.offered !== undefined
  const hasMore = passes
    ? pointsOf(advice).length > mostImportant(advice).points.length
    : failures + (verdict?.typeErrors.length ?? 0) > 1
  const hintsLeft = hintsAtHand(state).length - (pane.kind === 'hints' ? pane.shown : 0)
  const isUnsaved = saveState === 'stub' || saveState === 'edited'
  const bindings = [
    pane.kind !== 'result' && BACK,
    !passes && hintsLeft > 0 && bind('h', pane.kind === 'hints' ? 'next hint' : 'hint', 'hint'),
    isOffered && !challenge.showsHint && bind('h', 'hint', 'challenge-hint'),
    isOffered &&
      otherChallenge(challenge, feedback) !== undefined &&
      bind('g', 'other challenge', 'other-challenge'),
    info.instructions !== '' &&
      pane.kind !== 'instructions' &&
      bind('i', 'instructions', 'instructions'),
    hasMore &&
      pane.kind !== 'failures' &&
      bind('a', passes ? 'all advice' : 'all failures', 'failures'),
    inbox.threads.length > 0 && pane.kind !== 'comments' && bind('m', 'comments', 'comments'),
    bind('o', 'open in editor', 'edit'),
    bind('r', 'run again', 'run'),
    info.hasWorkspace && isUnsaved && bind('s', 'submit', 'submit'),
    ...(hasReferences && mayReveal(state) ? [bind('e', 'references', 'references'), beside] : []),
    hasReferences && pane.kind !== 'comparison' && bind('c', 'compare', 'compare'),
    isOurs && nextUnsolved(track, info.slug) !== undefined && bind('n', 'next', 'next'),
    isOurs && track.length > 1 && bind('l', 'list', 'list'),
    isOurs && saveState !== 'stub' && bind('x', 'reset', 'reset'),
    QUIT,
  ]
  return bindings.filter((binding) => binding !== false)
}
