// What `<exercise>` names on the command line: a slug or a folder, or nothing inside a solution.
import fs from 'node:fs'
import path from 'node:path'
import { isInside, realPath } from '../base/files'
import { UserError } from '../base/user-error'
import { type Exercise, readExercise } from '../track/exercise'
import { exerciseFolders } from '../track/track'
import { findWorkspace, type Workspace } from '../workspace/workspace'

export interface Choice {
  readonly exercise: Exercise
  readonly workspace: Workspace | undefined
}

/** The exercise whose folder, or whose solution's folder, holds `place`. */
export function slugAt(place: string, workspace: Workspace | undefined): string | undefined {
  if (workspace === undefined || !fs.existsSync(place)) return undefined
  const real = realPath(place)
  if (!isInside(workspace.root, real)) return undefined
  const [area, slug] = path.relative(workspace.root, real).split(path.sep)
  return area === 'solutions' || area === 'exercises' ? slug : undefined
}

export const asSlug = (typed: string): string => typed.toLowerCase().replace(/[/\\]+$/, '')

/** The exercise of the track that the user named, if they named one. */
export function findChoice(typed: string | undefined): Choice | undefined {
  const choose = (
    slug: string | undefined,
    workspace: Workspace | undefined,
  ): Choice | undefined => {
    const folder = slug && exerciseFolders(workspace?.root).get(slug)
    return folder ? { exercise: readExercise(folder), workspace } : undefined
  }
  const bySlug = typed === undefined ? undefined : choose(asSlug(typed), findWorkspace())
  if (bySlug !== undefined) return bySlug
  const place = typed ?? '.'
  const workspace = fs.existsSync(place) ? findWorkspace(realPath(place)) : undefined
  return choose(slugAt(place, workspace), workspace)
}

export async function unknownExercise(typed: string | undefined): Promise<UserError> {
  if (typed === undefined) {
    return new UserError(
      "Which exercise? Name one, or go to its solution's folder. `reprise list` shows them all.",
    )
  }
  const { nearMiss } = await import('../base/near-miss')
  const { whereWorkIs, workOutsideTrack } = await import('../workspace/other-work')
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
export async function chooseExercise(typed: string | undefined): Promise<Choice> {
  const choice = findChoice(typed)
  if (choice === undefined) throw await unknownExercise(typed)
  return choice
}
