// Checking the spec takes most of the time, and most edits change only the inside of a function.
// So this remembers, from one command to the next, what a spec could see when it had no error.
import fs from 'node:fs'
import path from 'node:path'
import type ts from 'typescript'
import { fingerprint } from '../../base/hash'
import { packageRoot, toolVersion } from '../../base/installation'
import type { ProgramRequest } from './program'
import { withoutBodies } from './without-bodies'

const FILE = path.join(packageRoot, '.reprise', 'clean-specs')
const MAX_VIEWS = 200

let views: string[] | undefined

function cleanViews(): string[] {
  try {
    views ??= fs.readFileSync(FILE, 'utf8').split('\n')
  } catch {
    views = []
  }
  return views
}

/** The same for two jobs whose specs must get the same errors. `solution` is by the files' names. */
export function viewOf(
  request: ProgramRequest,
  solution: ReadonlyMap<string, ts.SourceFile>,
): string | undefined {
  const { files, packageFolders = [] } = request
  // An installed package may change at any time.
  if (packageFolders.length > 0) return undefined
  const visible = Object.entries(files).map(([name, text]) => {
    const source = solution.get(name)
    return [name, source ? withoutBodies(source) : text]
  })
  return fingerprint([toolVersion(), { ...request, files: visible }])
}

export const isClean = (view: string | undefined): boolean =>
  view !== undefined && cleanViews().includes(view)

export function rememberClean(view: string | undefined): void {
  if (view === undefined) return
  views = [...cleanViews(), view].slice(-MAX_VIEWS)
  try {
    fs.mkdirSync(path.dirname(FILE), { recursive: true })
    fs.writeFileSync(FILE, views.join('\n'))
  } catch {
    // An installation that cannot be written to checks the spec in every command.
  }
}
