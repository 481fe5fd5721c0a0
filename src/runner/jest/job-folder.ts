import fs from 'node:fs'
import path from 'node:path'
import { retryWhileBusy } from '../../base/busy-file'
import { withSlashes } from '../../base/files'
import { fingerprint } from '../../base/hash'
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

/** Jest remembers compiled files by their time, so each text gets a time of its own and keeps it. */
const stamps = new Map<string, number>()
let previous: readonly string[] = []

export function layOut(files: SourceFiles): void {
  const hasStaleFiles = previous.some((name) => !Object.hasOwn(files, name))
  if (hasStaleFiles) fs.rmSync(jobRoot, { recursive: true, force: true, maxRetries: 5 })
  for (const [name, text] of Object.entries(files)) {
    if (!isSafeName(name)) continue
    const key = fingerprint(text)
    const stamp = stamps.get(key) ?? stamps.size + 1
    stamps.set(key, stamp)
    fs.mkdirSync(path.dirname(pathOf(name)), { recursive: true })
    retryWhileBusy(() => fs.writeFileSync(pathOf(name), forJest(name, text)))
    fs.utimesSync(pathOf(name), stamp, stamp)
  }
  previous = Object.keys(files)
}
