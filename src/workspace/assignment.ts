import path from 'node:path'
import { isFile, namesIn, shownPath } from '../base/files'
import { readText } from '../base/source-text'
import { UserError } from '../base/user-error'
import { warn } from '../base/warnings'
import { type Candidate, isTestFile, type Spec } from '../runner/job'
import { type Exercise, exerciseText, solutionName, specName } from '../track/exercise'
import {
  candidateFrom,
  type RawCode,
  decodeFiles,
  encodingNotices,
  gatherFiles,
  readCode,
} from './code'
import { conflictedCopiesIn, conflictedCopyNotice, isConflictedCopy } from './conflicted-copies'
import type { Iteration } from './iteration'
import { copyText, refreshCopies } from './working-copy'
import { needWorkspace, solutionFolder, type Workspace } from './workspace'

/** A candidate, with the spec that judges it and what else is known about it. */
export interface Entry {
  readonly candidate: Candidate
  readonly spec: Spec
  readonly code: RawCode
  readonly iteration?: Iteration
}

/** What `<exercise>` names on the command line: something to work on, and its working copy. */
export interface Assignment {
  readonly slug: string
  readonly title: string
  /** Our exercise with this slug, if there is one. */
  readonly exercise: Exercise | undefined
  readonly workspace: Workspace | undefined
  /** The file that the learner edits. It may not exist yet. */
  readonly solutionFile: string
  /** The working copy is in a folder that is not ours, where nothing may be written. */
  readonly isExternal: boolean
  /** How to name it in a command, where the slug would mean something else. */
  readonly argument?: string
  /** Markdown */
  instructions(): string
  spec(): Spec
  /** The working copy, read anew on every call. */
  current(): Entry
}

export function trackSpec(exercise: Exercise): Spec {
  const { slug, folder } = exercise
  const files = { [specName(slug)]: readText(path.join(folder, specName(slug))) }
  return {
    dialect: 'track',
    solution: solutionName(slug),
    testFiles: [specName(slug)],
    files,
    folder,
  }
}

/** One of the user's own files, or one of the track's. Anyone else's has a `boundary`. */
export function entryAt(name: string, file: string, spec: Spec, boundary?: string): Entry {
  const code = readCode(file, boundary)
  const trusted = boundary === undefined
  return { candidate: candidateFrom(name, code, path.dirname(file), trusted), spec, code }
}

/** For the commands that show code and no verdict, which is where notices usually go. */
export function warnOfEncodings(...entries: readonly Entry[]): void {
  warn(...entries.flatMap(({ candidate, code }) => encodingNotices(candidate.folder, code.files)))
}

/** Without the learner's own tests: what is saved and compared is judged by the spec alone. */
export function withoutOwnTests(entry: Entry): Entry {
  const files = decodeFiles(entry.code.files)
  return { ...entry, candidate: { ...entry.candidate, files, ownTests: [] } }
}

function workingCopy(workspace: Workspace, exercise: Exercise): Entry {
  const { slug } = exercise
  const folder = solutionFolder(workspace, slug)
  const file = path.join(folder, solutionName(slug))
  if (!isFile(file)) {
    throw new UserError(`${shownPath(file)} does not exist. \`reprise start ${slug}\` lays it out.`)
  }
  const notices = refreshCopies(workspace, exercise)
  const spec = trackSpec(exercise)
  // A line number is only of use in a file that has the same lines.
  const isCopyTrue = copyText(path.join(folder, specName(slug))) === spec.files[specName(slug)]
  const entry = entryAt('current', file, isCopyTrue ? { ...spec, folder } : spec)

  const ownTests = namesIn(folder)
    .filter((name) => isTestFile(name) && name !== specName(slug) && !isConflictedCopy(name))
    .filter((name) => isFile(path.join(folder, name)))
  const tests = gatherFiles(folder, ownTests)
  const files = { ...decodeFiles(tests), ...entry.candidate.files }
  notices.push(...encodingNotices(folder, { ...tests, ...entry.code.files }))
  notices.push(...conflictedCopiesIn(folder, 2).map(conflictedCopyNotice))
  return { ...entry, candidate: { ...entry.candidate, files, ownTests, notices } }
}

export function trackAssignment(exercise: Exercise, workspace: Workspace | undefined): Assignment {
  const { slug, title } = exercise
  return {
    slug,
    title,
    exercise,
    workspace,
    solutionFile: path.join(
      solutionFolder(workspace ?? { root: process.cwd() }, slug),
      solutionName(slug),
    ),
    isExternal: false,
    instructions: () => exerciseText(exercise, 'README.md'),
    spec: () => trackSpec(exercise),
    current: () => workingCopy(needWorkspace(workspace), exercise),
  }
}

/** For the commands that need hints, references or a stub. */
export function needExercise({ exercise, slug }: Assignment, what: string): Exercise {
  if (exercise !== undefined) return exercise
  throw new UserError(
    `${slug} is not in the track, so it has no ${what}. \`reprise list\` shows what is.`,
  )
}
