// What the screen says once every test passes.
import path from 'node:path'
import { count, lines, paragraphs } from '../../base/words'
import { nextUnsolved } from '../../workspace/progress'
import { paint } from '../paint'
import { inline, plain, wrap } from '../text'
import { adviceView } from '../views/advice'
import { adviceBeside, challengeView, changeView, metView } from '../views/challenge'
import { keyView as key } from '../views/key'
import type { WatchState } from './state'

/** A pass never moves on by itself. */
export function invitationView(state: WatchState, width: number): string {
  const { info, saveState, track, challenge } = state
  if (typeof saveState !== 'object' && info.hasWorkspace)
    return wrap(`Press ${key('s')} to submit it, which saves it as an iteration.`, width)
  const next = info.isExternal ? undefined : nextUnsolved(track, info.slug)
  const sentences = [
    typeof saveState === 'object' && `Saved as iteration ${saveState.savedAs}.`,
    challenge.met.length === info.challengeCount &&
      `Now try another design${info.references.length > 0 ? `, or press ${key('e')} to read the references` : ''}.`,
    next && `When you are done here, ${key('n')} goes on to ${plain(next.title)}.`,
  ]
  return wrap(sentences.filter(Boolean).join(' '), width)
}

/** Once the code is saved, the line on what changed takes the place of the challenges just met. */
function newsView({ challenge, feedback, saveState }: WatchState, width: number): string {
  const { results } = challenge.justMet
  const change = typeof saveState === 'object' ? feedback?.change : undefined
  const read = results[0] && `Press ${key('e')} to read how ref/${inline(results[0].read)} does it.`
  return lines(
    ...(change ? [changeView(change, width)] : results.map((each) => metView(each, width))),
    read && wrap(read, width),
  )
}

function offerView({ challenge, feedback, info }: WatchState, width: number): string | false {
  const { offered, showsHint, met } = challenge
  const total = info.challengeCount
  if (total === 0) return false
  if (met.length === total)
    return paint.green(`You have met ${total === 1 ? 'the challenge' : `all ${total} challenges`}.`)
  const isChecking = feedback === undefined || feedback.unchecked > 0
  if (offered === undefined) return isChecking && paint.dim('Looking for a challenge…')
  // Until it has been checked again, its evidence is about other code.
  const current = feedback?.challenges.find(({ id }) => id === offered.id)
  const { id, goal, why, hint, read } = offered
  const pending = {
    id,
    goal,
    why,
    hint,
    read,
    status: offered.status,
    evidence: isChecking ? 'Checking…' : undefined,
  }
  return lines(
    challengeView(current ?? pending, width, showsHint),
    paint.dim(
      wrap(
        `  ${met.length} of ${count(total, 'challenge')} met. They are optional. Edit and save to try.`,
        width,
      ),
    ),
  )
}

export function feedbackView(state: WatchState, width: number): string {
  const { pane, feedback, challenge, info } = state
  const advice = feedback?.advice
  const options = { width, more: 'Pressing a', folder: path.dirname(info.file) }
  if (pane.kind === 'failures') return advice ? adviceView(advice, { ...options, all: true }) : ''
  const points = advice && adviceBeside(challenge.offered, advice)
  const hasOffer = challenge.offered !== undefined
  return paragraphs(
    newsView(state, width),
    offerView(state, width),
    points && (points.length > 0 || !hasOffer) && adviceView(points, options),
  )
}
