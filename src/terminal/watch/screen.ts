import { count } from '../../base/words'
import { paint } from '../paint'
import { clip, inline, widthOf } from '../text'
import { keyView } from '../views/key'
import { solvedView } from '../views/track'
import { summaryView } from '../views/verdict'
import { bindingsOf } from './keys'
import { paneView } from './panes'
import { showsPart, TWO_COLUMNS } from './part-pane'
import type { WatchState } from './state'

export interface Size {
  readonly columns: number
  readonly rows: number
}

export interface Screen {
  /** No more than fit, and none too wide. */
  readonly lines: readonly string[]
  /** The scroll position that was used, which may be less than was asked for. */
  readonly scroll: number
  readonly paneHeight: number
}

const MAX_TEXT_WIDTH = 100
const BAR_WIDTH = 10

/** The right side goes if there is no room for it. */
function leftAndRight(left: string, right: string, width: number): string {
  const gap = width - widthOf(left) - widthOf(right)
  return gap > 0 ? left + ' '.repeat(gap) + right : left
}

function header(
  { info, track, verdict, isRunning, runs, pane, help }: WatchState,
  width: number,
): string[] {
  const solved = track.filter(({ state }) => state === 'solved').length
  const filled = Math.ceil((BAR_WIDTH * solved) / Math.max(track.length, 1))
  const bar = `[${paint.green('#'.repeat(filled))}${paint.dim('-'.repeat(BAR_WIDTH - filled))}]`
  const number = track.findIndex(({ exercise }) => exercise.slug === info.slug) + 1
  const title = paint.bold(inline(info.title))
  const comparing = pane.kind === 'comparison' ? pane.progress : undefined
  const activity = isRunning ? 'running…' : comparing
  const part = help.current ? ` · part ${help.current.number} of ${help.parts.length}` : ''
  return [
    info.isExternal
      ? title
      : leftAndRight(
          `${title} ${paint.dim(`· exercise ${number}`)}`,
          `${bar} ${solvedView(track)}`,
          width,
        ),
    `Edit ${paint.cyan(inline(info.file))} and save.`,
    leftAndRight(
      (verdict ? summaryView(verdict) : '') + part,
      activity ? paint.yellow(activity) : paint.dim(`run ${runs}`),
      width,
    ),
  ]
}

function footer(state: WatchState, width: number): string[] {
  const rows = ['']
  for (const { key, label } of bindingsOf(state)) {
    const item = `${keyView(key)} ${label}`
    const row = rows.pop() ?? ''
    if (row === '' || widthOf(row) + widthOf(item) + 2 > width)
      rows.push(...[row, item].filter(Boolean))
    else rows.push(`${row}  ${item}`)
  }
  return rows
}

function rule(note: string, width: number): string {
  return paint.dim(note === '' ? '─'.repeat(width) : ` ${note} ──`.padStart(width, '─'))
}

export function screenOf(state: WatchState, { columns, rows }: Size): Screen {
  const hasTwoColumns = state.pane.kind === 'beside' || (showsPart(state) && columns >= TWO_COLUMNS)
  const width = Math.min(columns, MAX_TEXT_WIDTH * (hasTwoColumns ? 2 : 1))
  const [top, bottom] = [header(state, width), footer(state, width)]
  const paneHeight = Math.max(rows - top.length - bottom.length - 2, 1)
  const body = paneView(state, width, paneHeight).split('\n')

  const { pane } = state
  const wanted = pane.kind === 'list' ? pane.cursor - Math.floor(paneHeight / 2) : state.scroll
  const scroll = Math.max(0, Math.min(wanted, body.length - paneHeight))
  const below = body.length - scroll - paneHeight
  const more = below > 0 ? `${count(below, 'more line')}: ↓ or space` : ''
  const lines = [
    ...top,
    rule(scroll > 0 ? `${count(scroll, 'line')} above: ↑` : '', width),
    ...Array.from({ length: paneHeight }, (_, row) => body[scroll + row] ?? ''),
    rule(pane.kind === 'list' ? 'choose with ↑ and ↓' : more, width),
    ...bottom,
  ]
  return { lines: lines.slice(0, rows).map((line) => clip(line, columns)), scroll, paneHeight }
}
