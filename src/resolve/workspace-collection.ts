// A workspace, or its solutions/ folder, as a folder of exercises for `reprise test`.
import path from 'node:path'
import { isFile, isFolder, namesIn, realPath } from '../base/files'
import { type Collection, type CollectionItem, trackAssignment } from '../evaluate/assignment'
import { solutionName } from '../track/exercise'
import { exerciseFolders, findExercise } from '../track/track'
import { copyText } from '../workspace/working-copy'
import { findWorkspace, solutionFolder, type Workspace } from '../workspace/workspace'
import { resolveCandidate } from './candidate'
import { unknownExercise } from './track-exercise'

function itemOf(workspace: Workspace, slug: string): CollectionItem {
  return {
    exercise: slug,
    folder: solutionFolder(workspace, slug),
    iteration: undefined,
    author: undefined,
    target: (candidate) => {
      const exercise = findExercise(slug, workspace.root)
      if (exercise === undefined) throw unknownExercise(slug)
      return resolveCandidate(trackAssignment(exercise, workspace), candidate)
    },
  }
}

export function findWorkspaceCollection(word: string): Collection | undefined {
  const workspace = isFolder(word) ? findWorkspace(realPath(word)) : undefined
  if (workspace === undefined) return undefined
  const solutions = path.join(workspace.root, 'solutions')
  if (![workspace.root, solutions].includes(realPath(word))) return undefined

  const track = exerciseFolders(workspace.root)
  const fileOf = (slug: string): string => path.join(solutions, slug, solutionName(slug))
  const reasonToSkip = (slug: string): string | undefined => {
    const folder = track.get(slug)
    if (folder === undefined) return 'is not in the track'
    // Watch mode lays out the next exercise before the learner has begun it.
    const isStub = copyText(fileOf(slug)) === copyText(path.join(folder, solutionName(slug)))
    return isStub ? 'is still the stub' : undefined
  }
  const all = namesIn(solutions)
    .filter((slug) => isFile(fileOf(slug)))
    .map((slug) => ({ slug, reason: reasonToSkip(slug) }))
  if (all.length === 0) return undefined
  return {
    items: all.flatMap(({ slug, reason }) => (reason ? [] : itemOf(workspace, slug))),
    skipped: all.flatMap(({ slug, reason }) =>
      reason ? { path: path.join(solutions, slug), reason } : [],
    ),
  }
}
