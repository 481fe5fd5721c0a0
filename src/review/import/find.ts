// Reads all that there is to import at a path. Nothing is written, and nothing is run.
import type fs from 'node:fs'
import path from 'node:path'
import { entriesOf, isFolder, realPath, shownPath, statOf } from '../../base/files'
import { errorCode, UserError } from '../../base/user-error'
import { count } from '../../base/words'
import { exerciseFolders } from '../../track/track'
import { authorsOf, slugsOf } from '../../workspace/history'
import type { Workspace } from '../../workspace/workspace'
import { solutionProblem } from './checks'
import type { Found, Search, Source } from './incoming'
import { exercismSource } from './sources/exercism'
import { shareSource } from './sources/share'
import { singleFileSource } from './sources/single-file'
import { workspaceSource } from './sources/workspace'

/** The first that claims a path reads it. A folder that none claims is searched. */
const SOURCES: readonly Source[] = [workspaceSource, exercismSource, singleFileSource, shareSource]

const MAX_DEPTH = 8
const MAX_ENTRIES = 50_000
const NOT_WORK = /^(\.|node_modules$|__MACOSX$)/

export interface Haul {
  readonly solutions: readonly Found[]
  /** Why some file was refused. Nothing from such a file is among the solutions. */
  readonly refused: readonly string[]
  readonly notices: readonly string[]
}

function readWith(source: Source, place: string, search: Search): Found[] {
  const solutions = source.read(place, search)
  const problem = solutions.map(solutionProblem).find(Boolean)
  if (problem !== undefined)
    throw new UserError(`${shownPath(place)} cannot be imported: ${problem}.`)
  return solutions
    .filter(({ slug, iterations }) => iterations.length > 0 && slug === (search.exercise ?? slug))
    .map((solution) => ({ ...solution, source: source.name }))
}

/** Solutions come before the helpers that they import, and `v2.ts` before `v10.ts`. */
function inReadingOrder(folder: string, { knownSlugs }: Search): fs.Dirent[] {
  const rank = (entry: fs.Dirent): number =>
    entry.isFile() && knownSlugs.has(path.basename(entry.name, '.ts')) ? 0 : 1
  const padded = ({ name }: fs.Dirent): string => name.replace(/\d+/g, (n) => n.padStart(12, '0'))
  return entriesOf(folder)
    .filter(({ name }) => !NOT_WORK.test(name))
    .sort((a, b) => rank(a) - rank(b) || (padded(a) < padded(b) ? -1 : 1))
}

function searchFolder(search: Search): Found[] {
  const found: Found[] = []
  const waiting = [{ place: search.root, depth: 0 }]
  // The list grows while it is walked.
  for (const { place, depth } of waiting) {
    if (waiting.length > MAX_ENTRIES) {
      throw new UserError(
        `${shownPath(search.root)} holds more than ${count(MAX_ENTRIES, 'file')}, which is the ` +
          'limit. Name the folder that has the solutions.',
      )
    }
    if (place === search.workspace.root || search.taken.has(place)) continue
    try {
      const source = SOURCES.find((each) => each.claims(place, search))
      if (source !== undefined) found.push(...readWith(source, place, search))
      if (source !== undefined || !isFolder(place)) continue
      if (depth === MAX_DEPTH) throw new UserError(`${shownPath(place)} lies too deep to search.`)
      for (const entry of inReadingOrder(place, search)) {
        const child = path.join(place, entry.name)
        if (entry.isSymbolicLink())
          search.notice(`${shownPath(child)} is a link, and was not followed.`)
        else waiting.push({ place: child, depth: depth + 1 })
      }
    } catch (error) {
      if (error instanceof UserError) search.refuse(error.message)
      else if (errorCode(error))
        search.refuse(`${shownPath(place)} cannot be read (${errorCode(error)}).`)
      else throw error
    }
  }
  return found
}

export function findIncoming(workspace: Workspace, typed: string, exercise?: string): Haul {
  if (statOf(typed) === undefined) throw new UserError(`${typed} does not exist. Check the path.`)
  const root = realPath(typed)
  if (root === workspace.root) {
    throw new UserError("That is this workspace. Name someone else's, or a file that they sent.")
  }
  const [refused, notices]: [string[], string[]] = [[], []]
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
    notice: (text) => notices.push(text),
  })
  return { solutions, refused, notices }
}
