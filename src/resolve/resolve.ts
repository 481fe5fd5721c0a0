// From what the user typed to what it names. Every command starts here.
import path from 'node:path'
import { UserError } from '../base/errors'
import { isFile, isFolder, realPath, shownPath, statOf } from '../base/files'
import { count } from '../base/words'
import { type Assignment, type Collection, trackAssignment } from '../evaluate/assignment'
import type { Target } from '../evaluate/target'
import {
  findExercismAssignment,
  findExercismCollection,
  type Query,
  whyNotAnExercise,
} from '../exercism/adapter'
import { isTestFile } from '../runner/job'
import { solutionName } from '../track/exercise'
import { exerciseFolders } from '../track/track'
import { authorsOf, slugsOf } from '../workspace/history'
import { findWorkspace, solutionFolder, type Workspace } from '../workspace/workspace'
import { resolveCandidate } from './candidate'
import { importedAssignment } from './imported-exercise'
import { asSlug, findTrackExercise, slugAt, unknownExercise } from './track-exercise'
import { findWorkspaceCollection } from './workspace-collection'

type Word = string | undefined

/** False where the word can only be one of our own exercises, so that no folder need be searched. */
function mayBeExercism(word: Word): boolean {
  const isPath = word !== undefined && statOf(word) !== undefined
  // Inside an Exercism folder, its slug names it.
  if (word !== undefined && !isPath && !process.cwd().split(path.sep).includes(asSlug(word)))
    return false
  const location = path.resolve(isPath ? word : '.')
  const workspace = findWorkspace(location)
  if (!isPath && location === workspace?.root) return false
  const slug = slugAt(location, workspace)
  if (slug === undefined || !exerciseFolders(workspace?.root).has(slug)) return true
  // Exercism's own track has an exercises/ folder too.
  return ['practice', 'concept'].includes(slug)
}

function exercismQuery(word: Word): Query | undefined {
  if (!mayBeExercism(word)) return undefined
  const workspace = word === undefined ? undefined : findWorkspace()
  const isOurs = word !== undefined && exerciseFolders(workspace?.root).has(word)
  const isStarted =
    isOurs && workspace && isFile(path.join(solutionFolder(workspace, word), solutionName(word)))
  return {
    word,
    slug: word && asSlug(word),
    inTrack: isStarted ? 'started' : isOurs ? 'new' : 'no',
  }
}

/** `<exercise>` is an Exercism folder, or else one of the track's, or else one that was imported. */
export function findAssignment(word: Word): Assignment | undefined {
  const query = exercismQuery(word)
  const external = query && findExercismAssignment(query)
  if (external !== undefined) return external
  const ours = findTrackExercise(word)
  if (ours !== undefined) return trackAssignment(ours.exercise, ours.workspace)
  const workspace = findWorkspace()
  return (
    workspace && importedAssignment(workspace, slugAt(word ?? '.', workspace) ?? asSlug(word ?? ''))
  )
}

export function findCollection(word: Word): Collection | undefined {
  const query = exercismQuery(word)
  const external = query && findExercismCollection(query)
  return external ?? (word === undefined ? undefined : findWorkspaceCollection(word))
}

/** The error for a folder that is not one exercise, if the word names such a folder. */
export function folderError(word: Word): UserError | undefined {
  const { items = [] } = findCollection(word) ?? {}
  if (items[0] !== undefined) {
    return new UserError(
      `${word ?? 'This folder'} holds ${count(items.length, 'exercise')}. ` +
        `Name one, such as ${shownPath(items[0].folder)}. Only \`reprise test\` takes them all.`,
    )
  }
  if (word === undefined || !isFolder(word) || !mayBeExercism(word)) return undefined
  return new UserError(`There is no TypeScript exercise in ${word}. ${whyNotAnExercise(word)}`)
}

export function resolveAssignment(word: Word): Assignment {
  const assignment = findAssignment(word)
  if (assignment === undefined) throw folderError(word) ?? unknownExercise(word)
  return assignment
}

/** `<exercise>`, for commands that need only saved iterations, whether or not the track has it. */
export function resolveSlug(workspace: Workspace, word: Word): string {
  const slug = asSlug(word ?? '')
  const isSaved = authorsOf(workspace).some((author) => slugsOf(workspace, author).includes(slug))
  return isSaved ? slug : resolveAssignment(word).slug
}

const CANDIDATE = /^(current|ref[/\\].*|([^/\\]+[/\\])?\d+)$/i

/** Inside a solution's folder the exercise may be left out, so the first word can be either. */
function splitWords(words: readonly string[]): {
  assignment: Assignment
  names: readonly string[]
} {
  const [first, ...rest] = words
  const isLoneFolder = first !== undefined && rest.length === 0 && isFolder(first)
  const isCandidate = first !== undefined && (CANDIDATE.test(first) || isFile(first))
  const here = isCandidate ? findAssignment(undefined) : undefined
  const assignment = here && !(here.isExternal && isLoneFolder) ? here : resolveAssignment(first)
  // A file in an Exercism folder names the exercise, and unless it is the spec, the candidate too.
  if (assignment.isExternal && first !== undefined && isFile(first)) {
    const isCurrent =
      isTestFile(first) || [path.resolve(first), realPath(first)].includes(assignment.solutionFile)
    return { assignment, names: [isCurrent ? 'current' : first, ...rest] }
  }
  return { assignment, names: assignment === here ? words : rest }
}

/** `[exercise] [candidate…]`. There is one target for each candidate that was named. */
export function resolveTargets(words: readonly Word[]): {
  assignment: Assignment
  targets: Target[]
} {
  const { assignment, names } = splitWords(words.filter((word) => word !== undefined))
  return { assignment, targets: names.map((name) => resolveCandidate(assignment, name)) }
}

/** `[exercise] [candidate]`. The working copy is the default. */
export function resolveTarget(words: readonly Word[]): { assignment: Assignment; target: Target } {
  const { assignment, names } = splitWords(words.filter((word) => word !== undefined))
  return { assignment, target: resolveCandidate(assignment, names[0]) }
}
