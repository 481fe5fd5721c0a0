// The track's own exercises: by a slug, by a folder, or by nothing inside a solution's folder.
import fs from 'node:fs'
import path from 'node:path'
import { UserError } from '../base/errors'
import { isInside, realPath } from '../base/files'
import { nearMiss } from '../base/near-miss'
import { type Exercise, readExercise } from '../track/exercise'
import { exerciseFolders } from '../track/track'
import { whereWorkIs, workOutsideTrack } from '../workspace/other-work'
import { findWorkspace, type Workspace } from '../workspace/workspace'

export interface TrackExercise {
  readonly exercise: Exercise
  readonly workspace: Workspace | undefined
}

/** The exercise whose folder, or whose solution's folder, holds `location`. */
export function slugAt(location: string, workspace: Workspace | undefined): string | undefined {
  if (workspace === undefined || !fs.existsSync(location)) return undefined
  const real = realPath(location)
  if (!isInside(workspace.root, real)) return undefined
  const [area, slug] = path.relative(workspace.root, real).split(path.sep)
  return area === 'solutions' || area === 'exercises' ? slug : undefined
}

export const asSlug = (typed: string): string => typed.toLowerCase().replace(/[/\\]+$/, '')

/** The exercise of the track that the user named, if they named one. */
export function findTrackExercise(typed: string | undefined): TrackExercise | undefined {
  const choose = (
    slug: string | undefined,
    workspace: Workspace | undefined,
  ): TrackExercise | undefined => {
    const folder = slug && exerciseFolders(workspace?.root).get(slug)
    return folder ? { exercise: readExercise(folder), workspace } : undefined
  }
  const bySlug = typed === undefined ? undefined : choose(asSlug(typed), findWorkspace())
  if (bySlug !== undefined) return bySlug
  const location = typed ?? '.'
  const workspace = fs.existsSync(location) ? findWorkspace(realPath(location)) : undefined
  return choose(slugAt(location, workspace), workspace)
}

export function unknownExercise(typed: string | undefined): UserError {
  if (typed === undefined) {
    return new UserError(
      "Which exercise? Name one, or go to its solution's folder. `reprise list` shows them all.",
    )
  }
  const workspace = findWorkspace()
  const slugs = [...exerciseFolders(workspace?.root).keys()]
  const meant = nearMiss(path.basename(asSlug(typed)), slugs)
  const suggestion = meant === undefined ? '' : ` Did you mean ${meant}?`
  const work = workspace && workOutsideTrack(workspace, asSlug(typed))[0]
  return new UserError(
    `There is no exercise "${typed}".${suggestion} \`reprise list\` shows them all.` +
      (work ? `\n${whereWorkIs(work)}` : ''),
  )
}

/** For commands that work only on the track's own exercises. */
export function resolveTrackExercise(typed: string | undefined): TrackExercise {
  const found = findTrackExercise(typed)
  if (found === undefined) throw unknownExercise(typed)
  return found
}
