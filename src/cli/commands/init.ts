import path from 'node:path'
import { shownPath } from '../../base/files'
import { lines } from '../../base/words'
import { inline } from '../../terminal/text'
import { initWorkspace } from '../../workspace/init'
import { type JsonOption, report } from '../output'

export function run(folder: string | undefined, options: JsonOption): void {
  const { workspace, isNew } = initWorkspace(path.resolve(folder ?? '.'))
  const place = shownPath(workspace.root)
  const name = place === '.' ? 'This folder' : inline(place)
  report(options, { workspace: workspace.root, created: isNew }, () =>
    lines(
      isNew
        ? `${name} is now a workspace.`
        : `${name} is a workspace already. Nothing was replaced.`,
      `${place === '.' ? 'Run' : 'Go there, and run'} \`reprise\` to begin, or \`reprise list\` to see the track.`,
    ),
  )
}
