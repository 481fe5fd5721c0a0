// The user's own work, when it comes back from a mentor.
import path from 'node:path'
import { UserError } from '../../base/errors'
import { isFile } from '../../base/files'
import { exerciseText, solutionName } from '../../track/exercise'
import { findExercise } from '../../track/track'
import { identifyOwner, updateAuthor } from '../../workspace/authors'
import { decodeFiles, type RawCode, readCode } from '../../workspace/code'
import { readHistory } from '../../workspace/history'
import { hasDerivedId, ME } from '../../workspace/iteration'
import { solutionFolder, type Workspace } from '../../workspace/workspace'
import type { AuthorMatcher, IncomingWork } from './author-matcher'
import { duplicatesOf } from './duplicates'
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
function partition(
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

/**
 * Splits it into what goes under `me`, and what is left for another author. An iteration that has an
 * id is never added to the user's own. `isConfirmed` says that the user has called it theirs.
 */
export function splitReturned(
  workspace: Workspace,
  matcher: AuthorMatcher,
  work: IncomingWork,
  isConfirmed = false,
): [mine: IncomingWork, rest: IncomingWork] {
  const isHere = ({ slug, iterations }: Found): ((each: IncomingIteration) => boolean) => {
    const duplicates = duplicatesOf(iterations, readHistory(workspace, ME, slug).iterations)
    return (each) => duplicates.has(each)
  }
  // What an earlier import stored under another name stays there, so that no thread is here twice.
  const other = matcher.recognise(partition(work, isHere)[1])
  if (other !== undefined && isConfirmed)
    updateAuthor(workspace, other, { ids: [identifyOwner(workspace).id] })
  return partition(work, (found) => {
    const isKnown = isHere(found)
    const mayAdd = !other && (isConfirmed || matcher.hasMyId(work) || matcher.hasMyCode(found))
    return (each) => isKnown(each) || (mayAdd && hasDerivedId(each))
  })
}
