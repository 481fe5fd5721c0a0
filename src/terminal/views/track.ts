import type { Progress } from '../../workspace/progress'
import { paint } from '../paint'
import { clip, inline, padEnd } from '../text'

const MARKS = { solved: paint.green('✓'), started: paint.yellow('●'), new: paint.dim('○') }

/** One row for each exercise, all of one width. */
export function trackRows(track: readonly Progress[], width: number): string[] {
  const slugWidth = Math.max(0, ...track.map(({ exercise }) => exercise.slug.length))
  return track.map(({ exercise, state }) => {
    const start = `${padEnd(exercise.slug, slugWidth)} ${String(exercise.difficulty).padStart(2)}  `
    const blurb = clip(inline(exercise.blurb), Math.max(width - start.length - 2, 10))
    return `${MARKS[state]} ${start}${paint.dim(blurb)}`
  })
}

export function solvedView(track: readonly Progress[]): string {
  return `${track.filter(({ state }) => state === 'solved').length} of ${track.length} solved`
}

export const TRACK_LEGEND = `${MARKS.solved} solved  ${MARKS.started} started  ${MARKS.new} new  ${paint.dim('The number is the difficulty, 1 to 10.')}`
