import { lines, paragraphs } from '../../base/words'
import { markdown } from '../markdown'
import { paint } from '../paint'
import { inline } from '../text'
import { knownFlawView, listingView } from '../views/code'
import { sideBySideView } from '../views/side-by-side'
import type { Pane, ReferenceInfo, WatchState } from './state'

const WALK_THROUGH = -1

/** The page that is open, or else that of the reference which a challenge names. */
function pageFor({ pane, info }: WatchState, challenge: { read: string } | undefined): number {
  if ('page' in pane && pane.page !== WALK_THROUGH) return pane.page
  return info.references.findIndex(({ name }) => name === challenge?.read)
}

/** It opens on the walk-through, unless a challenge has just been met. */
export function referencesPane(state: WatchState): Pane {
  return { kind: 'references', page: pageFor(state, state.challenge.justMet.results[0]) }
}

export function besidePane(state: WatchState): Pane {
  const { justMet, offered } = state.challenge
  return { kind: 'beside', page: Math.max(pageFor(state, justMet.results[0] ?? offered), 0) }
}

/** After the last page comes the first. */
export function turnPage({ pane, info }: WatchState, by: 1 | -1): Pane {
  if (!('page' in pane)) return pane
  const first = pane.kind === 'references' ? WALK_THROUGH : 0
  const pages = info.references.length - first
  return { ...pane, page: ((pane.page - first + by + pages) % pages) + first }
}

function headingOf({ info }: WatchState, reference: ReferenceInfo, width: number): string {
  const place = `${info.references.indexOf(reference) + 1} of ${info.references.length}`
  return lines(
    `${paint.bold(inline(`ref/${reference.name}`))}  ${paint.dim(`reference ${place}`)}`,
    reference.idea && markdown(reference.idea, width),
    knownFlawView(reference.knownFlaw, width),
  )
}

export function referenceView(state: WatchState, page: number, width: number): string {
  const reference = state.info.references[page]
  if (reference === undefined) return markdown(state.info.walkThrough, width)
  return paragraphs(headingOf(state, reference, width), listingView(reference.code))
}

export function besideView(state: WatchState, page: number, width: number): string {
  const reference = state.info.references[page]
  if (reference === undefined) return ''
  const yours = { title: 'Your code', code: state.code ?? '' }
  const theirs = { title: `ref/${reference.name}`, code: reference.code }
  return paragraphs(headingOf(state, reference, width), sideBySideView(yours, theirs, width))
}
