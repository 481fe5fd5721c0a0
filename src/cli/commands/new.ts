import { shownPath } from '../../base/files'
import { lines } from '../../base/words'
import { inline } from '../../terminal/text'
import { createExercise } from '../../workspace/new-exercise'
import { findWorkspace, needWorkspace } from '../../workspace/workspace'
import { type JsonOption, report } from '../output'

export function run(slug: string, options: JsonOption): void {
  const folder = shownPath(createExercise(needWorkspace(findWorkspace()), slug))
  report(options, { exercise: slug, folder }, () =>
    lines(`Laid out ${inline(folder)}.`, `\`reprise verify ${slug}\` lists what is left to write.`),
  )
}
