// Reads all that there is to import at a path. Nothing is written, and nothing is run.
import type fs from 'node:fs'
import path from 'node:path'
import { errorCode, UserError } from '../../base/errors'
import { isFolder, listFolder, realPath, shownPath, statOf } from '../../base/files'
import { type Notice, notice } from '../../base/notice'
import { count } from '../../base/words'
import { exerciseFolders } from '../../track/track'
import { authorsOf, slugsOf } from '../../workspace/history'
import type { Workspace } from '../../workspace/workspace'
import { solutionProblem } from './checks'
import type { Found, ImportContext, ImportSource } from './incoming'
import { exercismSource } from './sources/exercism'
import { shareSource } from './sources/share'
import { singleFileSource } from './sources/single-file'
import { workspaceSource } from './sources/workspace'

/** The first that claims a path reads it. A folder that none claims is searched. */
const SOURCES: readonly ImportSource[] = [
  workspaceSource,
  exercismSource,
  singleFileSource,
  shareSource,
]

const MAX_DEPTH = 8
const MAX_ENTRIES = 50_000
const NOT_WORK = /^(\.|node_modules$|__MACOSX$)/

export interface ImportContents {
  readonly solutions: readonly Found[]
  /** Why some file was refused. Nothing from such a file is among the solutions. */
  readonly refused: readonly string[]
  readonly notices: readonly Notice[]
}

function readWith(source: ImportSource, location: string, context: ImportContext): Found[] {
  const solutions = source.read(location, context)
  const problem = solutions.map(solutionProblem).find(Boolean)
  if (problem !== undefined)
    throw new UserError(`${shownPath(location)} cannot be imported: ${problem}.`)
  return solutions
    .filter(({ slug, iterations }) => iterations.length > 0 && slug === (context.exercise ?? slug))
    .map((solution) => ({ ...solution, source: source.name }))
}

/** Solutions come before the helpers that they import, and `v2.ts` before `v10.ts`. */
function inReadingOrder(folder: string, { knownSlugs }: ImportContext): fs.Dirent[] {
  const rank = (item: fs.Dirent): number =>
    item.isFile() && knownSlugs.has(path.basename(item.name, '.ts')) ? 0 : 1
  const padded = ({ name }: fs.Dirent): string => name.replace(/\d+/g, (n) => n.padStart(12, '0'))
  return listFolder(folder)
    .filter(({ name }) => !NOT_WORK.test(name))
    .sort((a, b) => rank(a) - rank(b) || (padded(a) < padded(b) ? -1 : 1))
}

function searchFolder(context: ImportContext): Found[] {
  const found: Found[] = []
  const waiting = [{ location: context.root, depth: 0 }]
  // The list grows while it is walked.
  for (const { location, depth } of waiting) {
    if (waiting.length > MAX_ENTRIES) {
      throw new UserError(
        `${shownPath(context.root)} holds more than ${count(MAX_ENTRIES, 'file')}, which is the ` +
          'limit. Name the folder that has the solutions.',
      )
    }
    if (location === context.workspace.root || context.taken.has(location)) continue
    try {
      const source = SOURCES.find((each) => each.claims(location, context))
      if (source !== undefined) found.push(...readWith(source, location, context))
      if (source !== undefined || !isFolder(location)) continue
      if (depth === MAX_DEPTH)
        throw new UserError(`${shownPath(location)} lies too deep to search.`)
      for (const item of inReadingOrder(location, context)) {
        const child = path.join(location, item.name)
        if (item.isSymbolicLink())
          context.notify(notice('left-out', `${shownPath(child)} is a link, and was not followed.`))
        else waiting.push({ location: child, depth: depth + 1 })
      }
    } catch (error) {
      if (error instanceof UserError) context.refuse(error.message)
      else if (errorCode(error))
        context.refuse(`${shownPath(location)} cannot be read (${errorCode(error)}).`)
      else throw error
    }
  }
  return found
}

export function findIncoming(
  workspace: Workspace,
  typed: string,
  exercise?: string,
): ImportContents {
  if (statOf(typed) === undefined) throw new UserError(`${typed} does not exist. Check the path.`)
  const root = realPath(typed)
  if (root === workspace.root) {
    throw new UserError("That is this workspace. Name someone else's, or a file that they sent.")
  }
  const [refused, notices]: [string[], Notice[]] = [[], []]
  const imported = authorsOf(workspace).flatMap((author) => slugsOf(workspace, author))
  const solutions = searchFolder({
    root,
    workspace,
    exercise,
    knownSlugs: new Set([
      ...exerciseFolders(workspace.root).keys(),
      ...imported,
      ...(exercise ? [exercise] : []),
    ]),
    taken: new Set(),
    refuse: (problem) => refused.push(problem),
    notify: (each) => notices.push(each),
  })
  return { solutions, refused, notices }
}
