import fs from 'node:fs'
import path from 'node:path'
import { isFile, isFolder, shownPath } from '../base/files'
import { packageRoot } from '../base/installation'
import { jsonText } from '../base/json-file'
import { UserError } from '../base/user-error'
import { createFile } from './atomic'
import { EXAMPLE } from './iteration'
import { provideTooling } from './tooling'
import { MARKER, openWorkspace, type Workspace, WORKSPACE_FORMAT } from './workspace'

function copyExample({ root }: Workspace): void {
  const source = path.join(packageRoot, 'iterations', EXAMPLE)
  if (!isFolder(source)) return
  for (const name of fs.readdirSync(source, { recursive: true, encoding: 'utf8' })) {
    const file = path.join(source, name)
    if (isFile(file))
      createFile(path.join(root, 'iterations', EXAMPLE, name), fs.readFileSync(file))
  }
}

/** Makes a workspace, or adds what an existing one lacks. No file is replaced. */
export function initWorkspace(folder: string): { workspace: Workspace; isNew: boolean } {
  if (isFile(folder)) throw new UserError(`${shownPath(folder)} is a file. Name a folder.`)
  const isNew = createFile(path.join(folder, MARKER), jsonText({ format: WORKSPACE_FORMAT }))
  const workspace = openWorkspace(folder)
  fs.mkdirSync(path.join(folder, 'iterations'), { recursive: true })
  createFile(path.join(folder, '.gitignore'), 'node_modules/\n.reprise/\n')
  provideTooling(workspace)
  if (isNew) copyExample(workspace)
  return { workspace, isNew }
}
