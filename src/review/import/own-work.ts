// The user's own work, when it comes back from a mentor.
import path from 'node:path'
import { UserError } from '../../base/errors'
import { isFile } from '../../base/files'
import { exerciseText, solutionName } from '../../track/exercise'
import { findExercise } from '../../track/track'
import { decodeFiles, type RawCode, readCode } from '../../workspace/code'
import { solutionFolder, type Workspace } from '../../workspace/workspace'
import type { IncomingWork } from './author-matcher'
import type { Found, IncomingIteration } from './incoming'

/** Mail and chat programs add and drop white space at the ends. */
const textOf = ({ entry, files }: RawCode): string => decodeFiles(files)[entry]?.trim() ?? ''

/** A learner may send their file and never submit it. */
export function matchesWorkingCopy(workspace: Workspace, { slug, iterations }: Found): boolean {
  const file = path.join(solutionFolder(workspace, slug), solutionName(slug))
  try {
    const text = isFile(file) ? textOf(readCode(file)) : undefined
    if (!iterations.some(({ code }) => textOf(code) === text)) return false
    const exercise = findExercise(slug, workspace.root)
    return text !== (exercise && exerciseText(exercise, solutionName(slug)).trim())
  } catch (error) {
    if (error instanceof UserError) return false
    throw error
  }
}

/** `testFor` gives the test for one solution's iterations. */
export function partition(
  { person, solutions }: IncomingWork,
  testFor: (found: Found) => (iteration: IncomingIteration) => boolean,
): [passing: IncomingWork, others: IncomingWork] {
  const tested = solutions.map((found) => ({ found, test: testFor(found) }))
  const part = (wanted: boolean): IncomingWork => ({
    person,
    solutions: tested
      .map(({ found, test }) => ({
        ...found,
        iterations: found.iterations.filter((each) => test(each) === wanted),
      }))
      .filter(({ iterations }) => iterations.length > 0),
  })
  return [part(true), part(false)]
}
