import path from 'node:path'
import { shownPath } from '../base/files'
import { jsonText } from '../base/json-file'
import { UserError } from '../base/errors'
import { templateFor } from '../track/template'
import { exerciseFolders } from '../track/track'
import { createFile, createFolder } from './atomic'
import { isSlug } from './limits'
import { provideTooling } from './tooling'
import type { Workspace } from './workspace'

const MAX_SLUG_LENGTH = 60

/** Lays out an exercise in the workspace's own exercises/, and returns its folder. */
export function createExercise(workspace: Workspace, slug: string): string {
  if (!isSlug(slug) || slug.length > MAX_SLUG_LENGTH || ['probe', 'current'].includes(slug)) {
    throw new UserError(
      `"${slug}" cannot be a slug. Use a few lower-case words joined by hyphens, such as word-count.`,
    )
  }
  const folder = path.join(workspace.root, 'exercises', slug)
  const taken = exerciseFolders(workspace.root).get(slug)
  if (taken !== undefined || !createFolder(folder, templateFor(slug))) {
    throw new UserError(`${shownPath(taken ?? folder)} exists already. Choose another slug.`)
  }
  // So that an editor finds the types of Jest and of the probe.
  provideTooling(workspace)
  const tsconfig = {
    extends: '../solutions/tsconfig.json',
    compilerOptions: { rootDir: '..' },
    include: ['**/*.ts'],
  }
  createFile(path.join(workspace.root, 'exercises', 'tsconfig.json'), jsonText(tsconfig))
  return folder
}
