// What `<exercise>` names: one of the track's, an Exercism folder, or something imported.
import { createRequire } from 'node:module'
import path from 'node:path'
import { isFile, isFolder, realPath, statOf } from '../base/files'
import { isTestFile } from '../runner/job'
import { exerciseFolders } from '../track/track'
import { type Assignment, trackAssignment } from '../workspace/assignment'
import { findWorkspace } from '../workspace/workspace'
import { asSlug, findChoice, slugAt, unknownExercise } from './choose-exercise'
import type * as Outside from './choose-outside'

// Most commands name an exercise of the track, and need not wait for this to load.
const outside = (): typeof Outside =>
  createRequire(__filename)('./choose-outside') as typeof Outside

/** Whether the word could mean a folder that is not ours, told without looking into any. */
export function mayBeOutside(typed: string | undefined): boolean {
  const isHere = typed === undefined || statOf(typed) === undefined
  const isAround = (slug: string): boolean => process.cwd().split(path.sep).includes(slug)
  if (isHere && typed !== undefined && !isAround(asSlug(typed))) return false
  const place = path.resolve(isHere ? '.' : typed)
  const workspace = findWorkspace(place)
  if (isHere && place === workspace?.root) return false
  const slug = slugAt(place, workspace)
  if (slug === undefined || !exerciseFolders(workspace?.root).has(slug)) return true
  // Exercism's own track has an exercises/ folder too.
  return ['practice', 'concept'].includes(slug)
}

export function findAssignment(typed: string | undefined): Assignment | undefined {
  const external = mayBeOutside(typed) ? outside().findExternal(typed) : undefined
  if (external !== undefined) return external
  const choice = findChoice(typed)
  if (choice !== undefined) return trackAssignment(choice.exercise, choice.workspace)
  return typed === undefined && !mayBeOutside(typed) ? undefined : outside().findImported(typed)
}

/** Throws if there is something better to say of the folder than that it is no exercise. */
export function refuseOtherFolders(typed: string | undefined): void {
  const complaint = mayBeOutside(typed) ? outside().whyNotAnExercise(typed) : undefined
  if (complaint !== undefined) throw complaint
}

export async function chooseAssignment(typed: string | undefined): Promise<Assignment> {
  const assignment = findAssignment(typed)
  if (assignment !== undefined) return assignment
  refuseOtherFolders(typed)
  throw await unknownExercise(typed)
}

const CANDIDATE = /^(current|ref[/\\].*|([^/\\]+[/\\])?\d+)$/i

/**
 * Splits `[exercise] [candidate…]`. Inside a solution's folder the exercise may be left out, so
 * the first word can be either.
 */
export async function chooseWithCandidates(
  words: readonly (string | undefined)[],
): Promise<{ assignment: Assignment; names: string[] }> {
  const all = words.filter((word) => word !== undefined)
  const [first, ...rest] = all
  const isLoneFolder = first !== undefined && rest.length === 0 && isFolder(first)
  const isCandidate = first !== undefined && (CANDIDATE.test(first) || isFile(first))
  const here = isCandidate ? findAssignment(undefined) : undefined
  const assignment =
    here && !(here.isExternal && isLoneFolder) ? here : await chooseAssignment(first)
  // A file in an Exercism folder names the exercise, and unless it is the spec, the candidate too.
  if (assignment.isExternal && first !== undefined && isFile(first)) {
    const isCurrent =
      isTestFile(first) || [path.resolve(first), realPath(first)].includes(assignment.solutionFile)
    return { assignment, names: [isCurrent ? 'current' : first, ...rest] }
  }
  return { assignment, names: assignment === here ? all : rest }
}
