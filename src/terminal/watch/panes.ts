import path from 'node:path'
import { paragraphs } from '../../base/words'
import type { Verdict } from '../../runner/verdict'
import { nextUnsolved } from '../../workspace/progress'
import { markdown } from '../markdown'
import { paint } from '../paint'
import { plain, wrap } from '../text'
import { adviceView } from '../views/advice'
import { latestView, threadsView } from '../views/comments'
import { comparisonView } from '../views/comparison'
import { hintView } from '../views/hint'
import { replacedView } from '../views/saving'
import { trackRows } from '../views/track'
import { detailView } from '../views/verdict'
import type { Banner, ExerciseInfo, WatchState } from './state'

const QUESTIONS = {
  reset: 'Go back to the stub? What you have now is saved as an iteration first.',
  compare: 'You have not passed yet, and the comparison tells how the references work. Show it?',
}

/** Below this many rows, a failure gives up its blank lines so that it fits. */
const ROOMY_HEIGHT = 30

const key = (name: string): string => paint.bold(paint.cyan(name))

// Laying out a lesson takes longer than the rest of the screen, and it seldom changes.
let laidOut: { info: ExerciseInfo; width: number; text: string } | undefined

function instructionsView(info: ExerciseInfo, width: number): string {
  if (laidOut?.info !== info || laidOut.width !== width) {
    laidOut = { info, width, text: markdown(info.instructions, width) }
  }
  return laidOut.text
}

function bannerView(banner: Banner, width: number): string {
  if (banner.kind === 'text') return wrap(paint.yellow(plain(banner.text)), width)
  return `${paint.yellow('You are back at the stub.')}\n${replacedView(banner.replaced, width)}`.trimEnd()
}

/** A pass never moves on by itself. */
function invitation({ info, saveState, track }: WatchState): string {
  if (typeof saveState !== 'object' && info.hasWorkspace) {
    return `Press ${key('s')} to submit it, which saves it as an iteration.`
  }
  const next = info.isExternal ? undefined : nextUnsolved(track, info.slug)
  return [
    typeof saveState === 'object' && `Saved as iteration ${saveState.savedAs}.`,
    'Now try another design: edit the file, and the same tests judge it.',
    info.hasReferences && `Press ${key('c')} to compare yours with the references.`,
    next && `When you are done here, ${key('n')} goes on to ${plain(next.title)}.`,
  ]
    .filter(Boolean)
    .join(' ')
}

function resultView(state: WatchState, verdict: Verdict, width: number, height: number): string {
  const { pane, advice } = state
  const all = pane.kind === 'failures'
  const passes = verdict.status === 'pass'
  return paragraphs(
    passes && wrap(invitation(state), width),
    detailView(verdict, { width, all, compact: !all && height < ROOMY_HEIGHT, quiet: true }),
    passes &&
      advice &&
      adviceView(advice, {
        width,
        all,
        more: 'Pressing a',
        folder: path.dirname(state.info.file),
      }),
  )
}

/** The whole of the pane, of which the screen shows what fits. */
export function paneView(state: WatchState, width: number, height: number): string {
  const { pane, info, verdict, banner, track, comments } = state
  switch (pane.kind) {
    case 'result':
    case 'failures':
      return paragraphs(
        banner && bannerView(banner, width),
        latestView(comments, width),
        verdict && resultView(state, verdict, width, height),
        pane.kind === 'result' && verdict?.status !== 'pass' && instructionsView(info, width),
      )
    case 'instructions':
      return instructionsView(info, width)
    case 'comments':
      return threadsView(comments, width) || 'No comment is open.'
    case 'hints':
      // The newest comes first, where it is seen without scrolling.
      return paragraphs(
        ...Array.from({ length: pane.shown }, (_, back) =>
          hintView(info.hints, pane.shown - back, width),
        ),
      )
    case 'list':
      return trackRows(track, width - 2)
        .map((row, index) =>
          index === pane.cursor ? `${key('>')} ${paint.bold(row)}` : `  ${row}`,
        )
        .join('\n')
    case 'question':
      return wrap(QUESTIONS[pane.about], width)
    case 'comparison':
      return pane.report ? comparisonView(pane.report, width) : ''
  }
}
