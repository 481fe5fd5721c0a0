import fs from 'node:fs'
import path from 'node:path'
import { isFile, isFolder, shownPath } from '../base/files'
import { packageRoot } from '../base/installation'
import { jsonText } from '../base/json-file'
import { UserError } from '../base/errors'
import { createFile } from './atomic'
import { COMMENTS_FOLDER, EXAMPLE } from './iteration'
import { provideTooling } from './tooling'
import { MARKER, openWorkspace, type Workspace, WORKSPACE_FORMAT } from './workspace'

/** The ids of the example's learner and mentor. */
const EXAMPLE_VOICES = /c1cee459-3574-4729-98ba-e9b1a1829e8a|9b88fe3a-1645-4d35-91c7-c43d5e6430aa/

/** A checkout's example may also hold comments that its user wrote, and those stay there. */
function isShipped(file: string): boolean {
  const isComment = path.basename(path.dirname(file)) === COMMENTS_FOLDER
  return isFile(file) && (!isComment || EXAMPLE_VOICES.test(fs.readFileSync(file, 'utf8')))
}

function copyExample({ root }: Workspace): void {
  const source = path.join(packageRoot, 'iterations', EXAMPLE)
  if (!isFolder(source)) return
  for (const name of fs.readdirSync(source, { recursive: true, encoding: 'utf8' })) {
    const file = path.join(source, name)
    if (!isShipped(file)) continue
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
  const readme = path.join('solutions', 'README.md')
  createFile(path.join(folder, readme), fs.readFileSync(path.join(packageRoot, readme)))
  provideTooling(workspace)
  if (isNew) copyExample(workspace)
  return { workspace, isNew }
}
