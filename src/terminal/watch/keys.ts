import { mostImportant, pointsOf } from '../../advice/advice'
import { nextUnsolved } from '../../workspace/progress'
import type { WatchState } from './state'

export type Action =
  | 'hint'
  | 'instructions'
  | 'failures'
  | 'comments'
  | 'run'
  | 'submit'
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

/** The keys that do something now. The screen shows these, and no other key is obeyed. */
export function bindingsOf({
  info,
  pane,
  verdict,
  saveState,
  track,
  advice,
  comments,
}: WatchState): Binding[] {
  if (pane.kind === 'question') return [bind('y', 'yes', 'yes'), bind('n', 'no', 'back'), QUIT]
  if (pane.kind === 'list') return [bind('enter', 'open', 'open'), BACK, QUIT]

  const isOurs = !info.isExternal
  const passes = verdict?.status === 'pass'
  const failures = verdict?.tests.filter(({ status }) => status === 'fail').length ?? 0
  const hasMore = passes
    ? pointsOf(advice ?? []).length > mostImportant(advice ?? []).points.length
    : failures + (verdict?.typeErrors.length ?? 0) > 1
  const hintsLeft = info.hints.length - (pane.kind === 'hints' ? pane.shown : 0)
  const isUnsaved = saveState === 'stub' || saveState === 'edited'
  const bindings = [
    pane.kind !== 'result' && BACK,
    !passes && hintsLeft > 0 && bind('h', pane.kind === 'hints' ? 'next hint' : 'hint', 'hint'),
    info.instructions !== '' &&
      pane.kind !== 'instructions' &&
      bind('i', 'instructions', 'instructions'),
    hasMore &&
      pane.kind !== 'failures' &&
      bind('a', passes ? 'all advice' : 'all failures', 'failures'),
    comments.length > 0 && pane.kind !== 'comments' && bind('m', 'comments', 'comments'),
    bind('r', 'run again', 'run'),
    info.hasWorkspace && isUnsaved && bind('s', 'submit', 'submit'),
    info.hasReferences && pane.kind !== 'comparison' && bind('c', 'compare', 'compare'),
    isOurs && nextUnsolved(track, info.slug) !== undefined && bind('n', 'next', 'next'),
    isOurs && track.length > 1 && bind('l', 'list', 'list'),
    isOurs && saveState !== 'stub' && bind('x', 'reset', 'reset'),
    QUIT,
  ]
  return bindings.filter((binding) => binding !== false)
}
