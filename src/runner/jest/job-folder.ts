import fs from 'node:fs'
import path from 'node:path'
import { retryWhileBusy } from '../../base/busy-file'
import { withSlashes } from '../../base/files'
import type { SourceFiles } from '../../base/source-text'
import { isSafeName, JOB_FOLDER } from '../job'

// Jest runs on copies. So every encoding arrives as UTF-8, no configuration near the real files
// is read, and it does not matter that Jest ignores anything under node_modules.
export const scratch: string = process.cwd()
export const jobRoot: string = path.join(scratch, 'job')
const solutionFolder = path.join(jobRoot, JOB_FOLDER)

export const pathOf = (name: string): string => path.join(solutionFolder, name)
export const nameOf = (file: string): string => withSlashes(path.relative(solutionFolder, file))

/** Jest 30 refuses a snapshot file whose first line has the link that earlier versions wrote. */
function forJest(name: string, text: string): string {
  const header = '// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing'
  return name.endsWith('.snap')
    ? text.replace(/^\/\/ (Jest|Bun|Vitest) Snapshot v1.*/, header)
    : text
}

let previous = new Map<string, { text: string; stamp: number }>()
let lastStamp = 0

export function layOut(files: SourceFiles): void {
  const hasStaleFiles = [...previous.keys()].some((name) => !Object.hasOwn(files, name))
  if (hasStaleFiles) fs.rmSync(jobRoot, { recursive: true, force: true, maxRetries: 5 })
  const written: typeof previous = new Map()
  for (const [name, text] of Object.entries(files)) {
    if (!isSafeName(name)) continue
    // Jest remembers compiled files by their time, so that must change exactly when the text does.
    const before = previous.get(name)
    const stamp = before?.text === text ? before.stamp : ++lastStamp
    fs.mkdirSync(path.dirname(pathOf(name)), { recursive: true })
    retryWhileBusy(() => fs.writeFileSync(pathOf(name), forJest(name, text)))
    fs.utimesSync(pathOf(name), stamp, stamp)
    written.set(name, { text, stamp })
  }
  previous = written
}
