// `reset` and `restore`: nothing is overwritten until there is a copy of it.
import fs from 'node:fs'
import path from 'node:path'
import { decodeSource } from '../base/encoding'
import { UserError } from '../base/errors'
import { isFile, isInside, shownPath } from '../base/files'
import type { Notice } from '../base/notice'
import { isTestFile } from '../runner/job'
import { needExercise, solutionName } from '../track/exercise'
import { keepCopy, replaceFile } from './atomic'
import { hashOfCode, type RawCode, readCode } from './code'
import { ME } from './iteration'
import { LimitError } from './limits'
import { type Draft, sameAsAny, type Saved, saveIteration } from './save'
import { copyText, refreshCopies, type WorkingCopy } from './working-copy'
import { needWorkspace, type Workspace } from './workspace'

export interface Replaced {
  /** The iteration that holds what was replaced. A stub needs none. */
  readonly saved: Saved | undefined
  /** Files that could not go into an iteration, and were copied beside themselves. */
  readonly copies: readonly string[]
  readonly notices: readonly Notice[]
}

function stubOf({ exercise }: WorkingCopy): RawCode | undefined {
  return exercise && readCode(path.join(exercise.folder, solutionName(exercise.slug)))
}

function readable(file: string): RawCode | undefined {
  try {
    return readCode(file)
  } catch (error) {
    if (error instanceof UserError) return undefined
    throw error
  }
}

function savedIfPossible(workspace: Workspace, draft: Draft): Saved | undefined {
  try {
    return saveIteration(workspace, draft, sameAsAny)
  } catch (error) {
    if (error instanceof LimitError) return undefined
    throw error
  }
}

/** Where each file of `code` goes. A helper may not land outside solutions/, or on a spec. */
function destinationsOf(
  code: RawCode,
  solutionFile: string,
  solutions: string,
): Map<string, Buffer> {
  const destinations = new Map<string, Buffer>()
  for (const [name, bytes] of Object.entries(code.files)) {
    const file = name === code.entry ? solutionFile : path.join(path.dirname(solutionFile), name)
    if (!isInside(solutions, file)) {
      throw new UserError(`The helper ${name} would land outside solutions/. Copy it by hand.`)
    }
    if (name === code.entry || !isTestFile(name)) destinations.set(file, bytes)
  }
  return destinations
}

export function replaceSolution(workingCopy: WorkingCopy, code: RawCode, note: string): Replaced {
  const { slug, solutionFile, exercise } = workingCopy
  if (workingCopy.isExternal) {
    throw new UserError(
      `${shownPath(solutionFile)} is in an Exercism folder, where Reprise changes nothing. Use \`reprise show\`, and copy the code.`,
    )
  }
  const workspace = needWorkspace(workingCopy.workspace)
  const destinations = destinationsOf(code, solutionFile, path.join(workspace.root, 'solutions'))

  const old = readable(solutionFile)
  const stub = stubOf(workingCopy)
  const isWork = old !== undefined && hashOfCode(old) !== (stub && hashOfCode(stub))
  const saved = isWork
    ? savedIfPossible(workspace, { author: ME, slug, code: old, spec: workingCopy.spec(), note })
    : undefined

  const folder = path.dirname(solutionFile)
  const kept = isWork && saved === undefined ? {} : (old?.files ?? {})
  const covered = Object.keys(kept).map((name) => path.join(folder, name))
  const copies = [...destinations]
    .filter(
      ([file, bytes]) =>
        isFile(file) && !covered.includes(file) && copyText(file) !== decodeSource(bytes),
    )
    .map(([file]) => keepCopy(file))

  fs.mkdirSync(folder, { recursive: true })
  for (const [file, bytes] of destinations) replaceFile(file, bytes)
  return { saved, copies, notices: exercise ? refreshCopies(workspace, exercise, true) : [] }
}

export function resetSolution(workingCopy: WorkingCopy): Replaced {
  const { folder, slug } = needExercise(workingCopy, 'stub')
  return replaceSolution(
    workingCopy,
    readCode(path.join(folder, solutionName(slug))),
    'Saved before a reset',
  )
}
