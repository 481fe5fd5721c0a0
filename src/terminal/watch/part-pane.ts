// The failing test together with the instructions for its part.
import { lines, paragraphs } from '../../base/words'
import type { Verdict } from '../../runner/verdict'
import { markdown } from '../markdown'
import { clip, padEnd, wrap } from '../text'
import { keyView } from '../views/key'
import { currentPartView } from '../views/parts'
import { detailView, type VerdictLayout } from '../views/verdict'
import type { WatchState } from './state'

/** From this many columns on, the two stand side by side. */
export const TWO_COLUMNS = 140
const GAP = 4

export const showsPart = ({ pane, help }: WatchState): boolean =>
  pane.kind === 'result' && help.current !== undefined

function inColumns(left: string, right: string, width: number): string {
  const [lefts = [], rights = []] = [left, right].map((text) => text.split('\n'))
  return Array.from({ length: Math.max(lefts.length, rights.length) }, (_, row) =>
    (padEnd(clip(lefts[row] ?? '', width), width + GAP) + (rights[row] ?? '')).trimEnd(),
  ).join('\n')
}

export function welcomeView({ info }: WatchState, width: number): string {
  const opening = info.instructions.split('\n\n').find((block) => /^[^#`|]/.test(block)) ?? ''
  return lines(markdown(opening, width), wrap(`Press ${keyView('i')} to read on.`, width))
}

export function partPane(state: WatchState, verdict: Verdict, layout: VerdictLayout): string {
  const { help, saveState } = state
  const isWide = layout.width >= TWO_COLUMNS
  const width = isWide ? Math.floor((layout.width - GAP) / 2) : layout.width
  const part = currentPartView(help, width)
  const detail = detailView(verdict, { ...layout, width })
  const welcome = saveState === 'stub' && welcomeView(state, layout.width)
  if (isWide) return paragraphs(welcome, inColumns(detail, part, width))
  // Before anything is written for a part, its failure says less than its instructions do.
  const isNew =
    saveState === 'stub' ||
    (help.current?.isUnwritten && verdict.typeErrors.every(({ test }) => test))
  return isNew ? paragraphs(welcome, part, detail) : paragraphs(detail, part)
}
