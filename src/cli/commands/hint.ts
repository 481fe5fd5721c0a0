import { UserError } from '../../base/errors'
import { lines, paragraphs } from '../../base/words'
import {
  findTrackExercise,
  resolveTrackExercise,
  type TrackExercise,
} from '../../resolve/track-exercise'
import { hintView } from '../../terminal/views/hint'
import { partTitleView } from '../../terminal/views/parts'
import type { Exercise } from '../../track/exercise'
import { hintsOf, type Part, partsOf } from '../../track/parts'
import { advanceHint, readBookmark } from '../../workspace/bookmark'
import { findWorkspace } from '../../workspace/workspace'
import { type JsonOption, report } from '../output'

function lastExercise(): string | undefined {
  const workspace = findWorkspace()
  return workspace && readBookmark(workspace).exercise
}

interface Options extends JsonOption {
  readonly all?: boolean
  readonly part?: number
}

/** The one that was asked for, or else the one that the last verdict was at. */
function partFor({ exercise, workspace }: TrackExercise, { all, part }: Options): Part | undefined {
  const parts = partsOf(exercise)
  if (part === undefined) {
    const last = workspace && readBookmark(workspace).parts[exercise.slug]
    return all ? undefined : (parts.find(({ number }) => number === last) ?? parts[0])
  }
  if (part <= parts.length) return parts[part - 1]
  const fix = parts.length === 0 ? 'Leave out --part.' : `Give a number from 1 to ${parts.length}.`
  throw new UserError(`${exercise.slug} has no part ${part}. ${fix}`)
}

function everyHintView(exercise: Exercise, part: Part | undefined, width: number): string {
  const hints = hintsOf(exercise, part)
  return paragraphs(
    part && partTitleView(part, exercise.parts.length),
    ...hints.map((_, index) => hintView(hints, index + 1, width)),
  )
}

export function run(typed: string | undefined, options: Options): void {
  const found = findTrackExercise(typed) ?? resolveTrackExercise(typed ?? lastExercise())
  const { exercise, workspace } = found
  const part = partFor(found, options)
  const hints = hintsOf(exercise, part)
  if (hints.length === 0) throw new UserError(`${exercise.slug} has no hints yet.`)
  const number = options.all
    ? hints.length
    : workspace
      ? advanceHint(workspace, exercise.slug, part?.number, hints.length)
      : 1

  const data = {
    exercise: exercise.slug,
    part: part?.number,
    number,
    total: hints.length,
    hints: hints.slice(0, number),
  }
  report(options, data, (width) => {
    if (options.all) {
      const parts = part === undefined && exercise.parts.length > 0 ? partsOf(exercise) : [part]
      return paragraphs(...parts.map((each) => everyHintView(exercise, each, width)))
    }
    const more = workspace ? 'Run this again for the next one.' : '--all shows the others.'
    const last = `That is the last hint${part ? ' for this part' : ''}. --all shows every one.`
    return paragraphs(
      hintView(hints, number, width),
      lines(
        part && partTitleView(part, exercise.parts.length),
        number < hints.length ? more : last,
      ),
    )
  })
}
