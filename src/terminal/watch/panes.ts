import { paragraphs } from '../../base/words'
import type { Verdict } from '../../runner/verdict'
import { markdown } from '../markdown'
import { paint } from '../paint'
import { clip, hanging, inline, plain, wrap } from '../text'
import { latestView, threadsView } from '../views/comments'
import { comparisonView } from '../views/comparison'
import { hintView } from '../views/hint'
import { keyView as key } from '../views/key'
import { partTitleView } from '../views/parts'
import { replacedView } from '../views/saving'
import { trackRows } from '../views/track'
import { detailView } from '../views/verdict'
import { hintsAtHand } from './keys'
import { partPane, showsPart, welcomeView } from './part-pane'
import { feedbackView, invitationView } from './pass-pane'
import { besideView, referenceView } from './reference-pane'
import type { Banner, ExerciseInfo, WatchState } from './state'

const QUESTIONS = {
  reset: 'Go back to the stub? What you have now is saved as an iteration first.',
  compare: 'You have not passed yet, and the comparison tells how the references work. Show it?',
}

/** Below this many rows, a failure gives up its blank lines so that it fits. */
const ROOMY_HEIGHT = 30

// Laying out a lesson takes longer than the rest of the screen, and it seldom changes.
let laidOut: { info: ExerciseInfo; width: number; text: string } | undefined

function instructionsView(info: ExerciseInfo, width: number): string {
  if (laidOut?.info !== info || laidOut.width !== width) {
    laidOut = { info, width, text: markdown(info.instructions, width) }
  }
  return laidOut.text
}

/** What stands below a result that has no part to show. */
function taskView(state: WatchState, width: number): string | false {
  const { info, verdict, runs } = state
  if (verdict?.status === 'pass' || showsPart(state)) return false
  // The first verdict will bring a part, and must not take away text that is being read.
  return runs === 0 && info.parts.length > 0
    ? welcomeView(state, width)
    : instructionsView(info, width)
}

function bannerView(banner: Banner, width: number): string {
  if (banner.kind === 'text') return wrap(paint.yellow(plain(banner.text)), width)
  return `${paint.yellow('You are back at the stub.')}\n${replacedView(banner.replaced, width)}`.trimEnd()
}

function resultView(state: WatchState, verdict: Verdict, width: number, height: number): string {
  const all = state.pane.kind === 'failures'
  const { help } = state
  const layout = { width, all, compact: !all && height < ROOMY_HEIGHT, quiet: true, help }
  if (verdict.status === 'pass')
    return paragraphs(
      invitationView(state, width),
      detailView(verdict, layout),
      feedbackView(state, width),
    )
  // The tests often fail for a while on the way to a challenge.
  const goal = state.challenge.offered?.goal
  return paragraphs(
    goal && paint.dim(clip(inline(`Challenge: ${goal}`), width)),
    showsPart(state) ? partPane(state, verdict, layout) : detailView(verdict, layout),
  )
}

/** The newest comes first, where it is seen without scrolling. */
function hintsView(state: WatchState, shown: number, width: number): string {
  const { parts } = state.info
  const part = parts[state.part - 1]
  return paragraphs(
    part && partTitleView(part, parts.length),
    ...Array.from({ length: shown }, (_, back) =>
      hintView(hintsAtHand(state), shown - back, width),
    ),
  )
}

function noteView(text: string, width: number): string {
  return paragraphs(
    wrap(`Write a note on what you tried, or just press ${key('enter')}.`, width),
    hanging('Note: ', `${inline(text)}${paint.inverse('_')}`, width),
  )
}

/** The whole of the pane, of which the screen shows what fits. */
export function paneView(state: WatchState, width: number, height: number): string {
  const { pane, info, verdict, banner, track, inbox } = state
  switch (pane.kind) {
    case 'result':
    case 'failures':
      return paragraphs(
        banner && bannerView(banner, width),
        latestView(inbox, width),
        verdict && resultView(state, verdict, width, height),
        pane.kind === 'result' && taskView(state, width),
      )
    case 'instructions':
      return instructionsView(info, width)
    case 'comments':
      return threadsView(inbox.threads, width) || 'No comment is open.'
    case 'hints':
      return hintsView(state, pane.shown, width)
    case 'list':
      return trackRows(track, width - 2)
        .map((row, index) =>
          index === pane.cursor ? `${key('>')} ${paint.bold(row)}` : `  ${row}`,
        )
        .join('\n')
    case 'question':
      return wrap(QUESTIONS[pane.about], width)
    case 'note':
      return noteView(pane.text, width)
    case 'references':
      return referenceView(state, pane.page, width)
    case 'beside':
      return besideView(state, pane.page, width)
    case 'comparison':
      return pane.report ? comparisonView(pane.report, width) : ''
  }
}
