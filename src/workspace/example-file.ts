import path from 'node:path'
import { createFile } from './atomic'
import { solutionFolder, type Workspace } from './workspace'

/** Beside the solution, so that an import from it works. A file that is there already is kept. */
export function layOutExample(
  workspace: Workspace,
  slug: string,
  number: number,
  text: string,
): string {
  const file = path.join(solutionFolder(workspace, slug), `example-${number}.ts`)
  createFile(file, text)
  return file
}
