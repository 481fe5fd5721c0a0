// An exercise that is not in the track, and that is known only from saved iterations.
import path from 'node:path'
import { isFile } from '../base/files'
import { UserError } from '../base/user-error'
import { titleOf } from '../base/words'
import type { Spec } from '../runner/job'
import { solutionName } from '../track/exercise'
import type { Assignment, Entry } from './assignment'
import { iterationEntry } from './candidates'
import { candidateFrom, gatherFiles } from './code'
import { authorsOf, readHistory, slugsOf } from './history'
import { isTrusted, iterationName, ME } from './iteration'
import { ownSpecOf } from './iteration-files'
import { solutionFolder, type Workspace } from './workspace'

export function importedAssignment(workspace: Workspace, slug: string): Assignment | undefined {
  const authors = authorsOf(workspace).filter((each) => slugsOf(workspace, each).includes(slug))
  const author = authors.includes(ME) ? ME : authors[0]
  if (author === undefined) return undefined
  const folder = solutionFolder(workspace, slug)
  const solution = solutionName(slug)
  const solutionFile = path.join(folder, solution)

  /** The user's own latest. Someone else's is their code, and runs only with their iterations. */
  function spec(): Spec {
    const { iterations } = readHistory(workspace, ME, slug)
    const source = iterations.findLast((each) => each.spec && isTrusted(each))
    const notices = [`${slug} is not in the track. \`reprise list\` shows what is.`]
    const none: Spec = { dialect: 'exercism', solution, testFiles: [], files: {}, folder, notices }
    return (source && ownSpecOf(source)) ?? none
  }

  /** A solution may have files that only the spec imports, or declarations that nothing does. */
  function workingCopy(savedFiles: readonly string[]): Entry {
    const roots = [solution, ...savedFiles.filter((name) => isFile(path.join(folder, name)))]
    const code = { entry: solution, files: gatherFiles(folder, roots) }
    return { candidate: candidateFrom('current', code, folder, true), spec: spec(), code }
  }

  /** Until `restore` lays out a working copy, the user's latest iteration stands in for it. */
  const current = (): Entry => {
    const latest = readHistory(workspace, author, slug).iterations.at(-1)
    if (isFile(solutionFile)) return workingCopy(latest?.files ?? [])
    if (latest?.author === ME) return iterationEntry(assignment, latest)
    throw new UserError(
      `${slug} is not in the track, and you have no solution to it. ` +
        `Name an iteration, such as ${iterationName(latest ?? { author, number: 1 })}.`,
    )
  }

  const assignment: Assignment = {
    slug,
    title: titleOf(slug),
    exercise: undefined,
    workspace,
    solutionFile,
    isExternal: false,
    instructions: () => `${slug} is not in the track, so Reprise has no instructions for it.`,
    spec,
    current,
  }
  return assignment
}
