import path from 'node:path'
import { shownPath } from '../../base/files'
import { messagesOf } from '../../base/notice'
import { lines, paragraphs } from '../../base/words'
import { resolveTrackExercise } from '../../resolve/track-exercise'
import { inline, table } from '../../terminal/text'
import { noticesView } from '../../terminal/views/verdict'
import { updateBookmark } from '../../workspace/bookmark'
import { startExercise } from '../../workspace/working-copy'
import { needWorkspace } from '../../workspace/workspace'
import { type JsonOption, report } from '../output'

export function run(typed: string | undefined, options: JsonOption): void {
  const { exercise, workspace } = resolveTrackExercise(typed)
  const { slug, title } = exercise
  const { file, isNew, notices } = startExercise(needWorkspace(workspace), exercise)
  updateBookmark(needWorkspace(workspace), { exercise: slug })

  const steps = [
    ['  Read', inline(shownPath(path.join(path.dirname(file), 'README.md')))],
    ['  Edit', inline(shownPath(file))],
    ['  Run', `reprise watch ${slug}, or reprise test ${slug} for one verdict`],
  ]
  report(
    options,
    { exercise: slug, file: shownPath(file), created: isNew, notices: messagesOf(notices) },
    (width) =>
      paragraphs(
        lines(
          isNew
            ? `Started ${inline(title)}.`
            : `${inline(title)} is started already. Your file was not touched.`,
          noticesView(notices, width),
        ),
        table(steps, Infinity),
      ),
  )
}
