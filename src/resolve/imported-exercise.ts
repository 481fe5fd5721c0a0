// An exercise that is not in the track, and that is known only from saved iterations.
import path from 'node:path'
import { UserError } from '../base/errors'
import { isFile } from '../base/files'
import { notice } from '../base/notice'
import { titleOf } from '../base/words'
import type { Assignment } from '../evaluate/assignment'
import { createTarget, type Target } from '../evaluate/target'
import { iterationTarget } from '../evaluate/load-target'
import { emptySpec, type Spec } from '../runner/job'
import { solutionName } from '../track/exercise'
import { gatherFiles } from '../workspace/code'
import { authorsOf, readHistory, slugsOf } from '../workspace/history'
import { isTrusted, iterationName, ME } from '../workspace/iteration'
import { ownSpecOf } from '../workspace/iteration-files'
import { solutionFolder, type Workspace } from '../workspace/workspace'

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
    const notices = [
      notice('not-in-track', `${slug} is not in the track. \`reprise list\` shows what is.`),
    ]
    return (source && ownSpecOf(source)) ?? { ...emptySpec(solution, folder), notices }
  }

  /** A solution may have files that only the spec imports, or declarations that nothing does. */
  function workingCopy(savedFiles: readonly string[]): Target {
    const roots = [solution, ...savedFiles.filter((name) => isFile(path.join(folder, name)))]
    const raw = { entry: solution, files: gatherFiles(folder, roots) }
    return createTarget({
      name: 'current',
      raw,
      folder,
      spec: spec(),
      trust: 'full',
      origin: { kind: 'working-copy' },
    })
  }

  /** Until `restore` lays out a working copy, the user's latest iteration stands in for it. */
  const current = (): Target => {
    const latest = readHistory(workspace, author, slug).iterations.at(-1)
    if (isFile(solutionFile)) return workingCopy(latest?.files ?? [])
    if (latest?.author === ME) return iterationTarget(latest, assignment)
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
