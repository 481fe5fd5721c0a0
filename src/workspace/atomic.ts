// A reader sees the whole of a write or none of it, even if the writer is killed halfway.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import type WriteFileAtomic from 'write-file-atomic'
import { withLock } from '../../bin/lock'
import { retryWhileBusy } from '../base/busy-file'
import { errorCode } from '../base/errors'

function discard(draft: string): void {
  try {
    fs.rmSync(draft, { recursive: true, force: true, maxRetries: 3 })
  } catch {
    // A draft that another program holds is hidden, and does no harm where it is.
  }
}

export function replaceFile(file: string, content: string | Buffer): void {
  // Loaded here, since commands that only read should not wait for it.
  const writeFileAtomic = createRequire(__filename)('write-file-atomic') as typeof WriteFileAtomic
  fs.mkdirSync(path.dirname(file), { recursive: true })
  retryWhileBusy(() => writeFileAtomic.sync(file, content))
}

/** Writes a file unless it exists, and says whether it did. */
export function createFile(file: string, content: string | Buffer): boolean {
  if (fs.lstatSync(file, { throwIfNoEntry: false })) return false
  const draft = path.join(path.dirname(file), `.draft-${process.pid}-${path.basename(file)}`)
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.writeFileSync(draft, content, { flush: true })
  try {
    // Unlike a rename, a link never replaces a file that appeared in the meantime.
    fs.linkSync(draft, file)
    return true
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false
    retryWhileBusy(() => fs.renameSync(draft, file)) // This file system has no links.
    return true
  } finally {
    discard(draft)
  }
}

/** Makes a folder with all its files unless it exists, and says whether it did. */
export function createFolder(folder: string, files: ReadonlyMap<string, string | Buffer>): boolean {
  fs.mkdirSync(path.dirname(folder), { recursive: true })
  const draft = fs.mkdtempSync(path.join(path.dirname(folder), '.draft-'))
  try {
    for (const [name, content] of files) {
      fs.mkdirSync(path.dirname(path.join(draft, name)), { recursive: true })
      fs.writeFileSync(path.join(draft, name), content, { flush: true })
    }
    // A temporary folder is private, and this one should be like its neighbours.
    fs.chmodSync(draft, fs.statSync(path.dirname(folder)).mode)
    return retryWhileBusy(() => {
      // Windows gives the same error for a folder that exists as for one that is busy.
      if (fs.existsSync(folder)) return false
      fs.renameSync(draft, folder)
      return true
    })
  } catch (error) {
    if (fs.existsSync(folder)) return false
    throw error
  } finally {
    discard(draft)
  }
}

/** Keeps a copy of a file beside it, under a name that nothing runs, and returns its path. */
export function keepCopy(file: string): string {
  for (let number = 1; ; number++) {
    const copy = `${file}.${number}.saved`
    try {
      retryWhileBusy(() => fs.copyFileSync(file, copy, fs.constants.COPYFILE_EXCL))
      return copy
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error
    }
  }
}

/** For a look at a folder and a write that depends on it. Other processes wait their turn. */
export function exclusively<Result>(folder: string, work: () => Result): Result {
  return withLock(folder, { longestMs: 30_000 }, work)
}
