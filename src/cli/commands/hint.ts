import { UserError } from '../../base/errors'
import { paragraphs } from '../../base/words'
import { findTrackExercise, resolveTrackExercise } from '../../resolve/track-exercise'
import { hintView } from '../../terminal/views/hint'
import { hintsOf } from '../../track/parts'
import { advanceHint, readBookmark } from '../../workspace/bookmark'
import { findWorkspace } from '../../workspace/workspace'
import { type JsonOption, report } from '../output'

function lastExercise(): string | undefined {
  const workspace = findWorkspace()
  return workspace && readBookmark(workspace).exercise
}

export function run(typed: string | undefined, options: JsonOption & { all?: boolean }): void {
  const { exercise, workspace } =
    findTrackExercise(typed) ?? resolveTrackExercise(typed ?? lastExercise())
  const hints = hintsOf(exercise)
  if (hints.length === 0) throw new UserError(`${exercise.slug} has no hints yet.`)
  const number = options.all
    ? hints.length
    : workspace
      ? advanceHint(workspace, exercise.slug, hints.length)
      : 1

  const shown = options.all ? hints.map((_, index) => index + 1) : [number]
  const more = workspace ? 'Run this again for the next one.' : '--all shows the others.'
  const data = {
    exercise: exercise.slug,
    number,
    total: hints.length,
    hints: hints.slice(0, number),
  }
  report(options, data, (width) =>
    paragraphs(
      ...shown.map((each) => hintView(hints, each, width)),
      !options.all &&
        (number < hints.length ? more : 'That is the last hint. --all shows every one.'),
    ),
  )
}
