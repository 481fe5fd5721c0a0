import path from 'node:path'
import { shownPath } from '../../base/files'
import { inline, lines, paragraphs, table } from '../../terminal/text'
import { noticesView } from '../../terminal/views/verdict'
import { updateBookmark } from '../../workspace/bookmark'
import { startExercise } from '../../workspace/working-copy'
import { needWorkspace } from '../../workspace/workspace'
import { chooseExercise } from '../choose-exercise'
import { type JsonOption, report } from '../output'

export async function run(typed: string | undefined, options: JsonOption): Promise<void> {
  const { exercise, workspace } = await chooseExercise(typed)
  const { slug, title } = exercise
  const { file, isNew, notices } = startExercise(needWorkspace(workspace), exercise)
  updateBookmark(needWorkspace(workspace), { exercise: slug })

  const steps = [
    ['  Read', inline(shownPath(path.join(path.dirname(file), 'README.md')))],
    ['  Edit', inline(shownPath(file))],
    ['  Run', `reprise watch ${slug}, or reprise test ${slug} for one verdict`],
  ]
  report(options, { exercise: slug, file: shownPath(file), created: isNew, notices }, (width) =>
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
