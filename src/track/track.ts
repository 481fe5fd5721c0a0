import path from 'node:path'
import { listFolder, isFolder } from '../base/files'
import { packageRoot } from '../base/installation'
import { UserError } from '../base/errors'
import { type Exercise, readExercise } from './exercise'
import { SLUG } from './metadata'

export interface Track {
  /** In the order to take them. */
  readonly exercises: readonly Exercise[]
  /** Why some exercise could not be read. The others are still there. */
  readonly problems: readonly string[]
}

/** The folder of every exercise by slug. A workspace's own take the place of ours. */
export function exerciseFolders(workspaceRoot?: string): Map<string, string> {
  const folders = new Map<string, string>()
  for (const root of new Set([packageRoot, workspaceRoot ?? packageRoot])) {
    const parent = path.join(root, 'exercises')
    for (const item of listFolder(parent).filter(({ name }) => SLUG.test(name))) {
      const folder = parent + path.sep + item.name
      // Only a link needs a second look.
      if (item.isDirectory() || isFolder(folder)) folders.set(item.name, folder)
    }
  }
  return folders
}

export function findExercise(slug: string, workspaceRoot?: string): Exercise | undefined {
  const folder = exerciseFolders(workspaceRoot).get(slug)
  return folder === undefined ? undefined : readExercise(folder)
}

/** By position, except that an exercise waits for its prerequisites. */
function inTrackOrder(exercises: readonly Exercise[]): Exercise[] {
  const waiting = exercises.toSorted(
    (a, b) => a.position - b.position || a.difficulty - b.difficulty,
  )
  const ordered: Exercise[] = []
  const waitingSlugs = new Set(waiting.map(({ slug }) => slug))
  const isReady = ({ prerequisites }: Exercise): boolean =>
    !prerequisites.some((slug) => waitingSlugs.has(slug))
  while (waiting.length > 0) {
    // In a cycle none is ready. `verify` reports that, and here the first one goes.
    const [next] = waiting.splice(Math.max(0, waiting.findIndex(isReady)), 1) as [Exercise]
    waitingSlugs.delete(next.slug)
    ordered.push(next)
  }
  return ordered
}

export function readTrack(workspaceRoot?: string): Track {
  const exercises: Exercise[] = []
  const problems: string[] = []
  for (const folder of exerciseFolders(workspaceRoot).values()) {
    try {
      exercises.push(readExercise(folder))
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      problems.push(error.message)
    }
  }
  return { exercises: inTrackOrder(exercises), problems }
}
