import { shownPath } from '../../base/files'
import { count, lines } from '../../base/words'
import type { WorkOutsideTrack } from '../../workspace/other-work'
import type { Progress } from '../../workspace/progress'
import { paint } from '../paint'
import { clip, inline, padEnd, table, wrap } from '../text'

const MARKS = { solved: paint.green('✓'), started: paint.yellow('●'), new: paint.dim('○') }

/** One row for each exercise, all of one width. */
export function trackRows(track: readonly Progress[], width: number): string[] {
  const slugWidth = Math.max(0, ...track.map(({ exercise }) => exercise.slug.length))
  const tallies = track.map(({ state, challenges: { met, total } }) =>
    total > 0 && (state === 'solved' || met > 0) ? `${met}/${total}` : '',
  )
  const tallyWidth = Math.max(0, ...tallies.map((tally) => (tally ? tally.length + 2 : 0)))
  return track.map(({ exercise, state, challenges }, index) => {
    const start = `${padEnd(exercise.slug, slugWidth)} ${String(exercise.difficulty).padStart(2)}  `
    const colour = challenges.met === challenges.total ? paint.green : paint.yellow
    const tally = padEnd(colour(tallies[index] ?? ''), tallyWidth)
    const blurb = clip(inline(exercise.blurb), Math.max(width - start.length - tallyWidth - 2, 10))
    return `${MARKS[state]} ${start}${tally}${paint.dim(blurb)}`
  })
}

/** Empty until one is met, so that a beginner sees one number at a time. */
export function challengesMetView(track: readonly Progress[]): string {
  const met = track.reduce((sum, { challenges }) => sum + challenges.met, 0)
  return met === 0 ? '' : `, ${count(met, 'challenge')} met`
}

export function solvedView(track: readonly Progress[]): string {
  return `${track.filter(({ state }) => state === 'solved').length} of ${track.length} solved`
}

export const CHALLENGES_LEGEND = paint.dim('1/3 means that you have met 1 of 3 challenges.')
export const TRACK_LEGEND = `${MARKS.solved} solved  ${MARKS.started} started  ${MARKS.new} new  ${paint.dim('The number is the difficulty, 1 to 10.')}`

const OUTSIDE_SHOWN = 8

export function outsideTrackView(work: readonly WorkOutsideTrack[], width: number): string | false {
  const rows = work.slice(0, OUTSIDE_SHOWN).map(({ slug, iterations, file }) => {
    const parts = [iterations > 0 && count(iterations, 'iteration'), file && shownPath(file)]
    return [`  ${inline(slug)}`, inline(parts.filter(Boolean).join(', and '))]
  })
  const saved = work.find(({ iterations }) => iterations > 0)
  return (
    work.length > 0 &&
    lines(
      wrap(
        'You also have work on exercises that are not in the track. It is all still here:',
        width,
      ),
      table(rows, width),
      work.length > OUTSIDE_SHOWN && `  and ${work.length - OUTSIDE_SHOWN} more`,
      saved && wrap(inline(`\`reprise history ${saved.slug}\` lists what you saved.`), width),
    )
  )
}
