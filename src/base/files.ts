import fs from 'node:fs'
import path from 'node:path'
import { errorCode } from './errors'

const NOT_THERE = new Set(['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'])

function unlessMissing<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if (NOT_THERE.has(errorCode(error) ?? '')) return undefined
    throw error
  }
}

export function statOf(file: string): fs.Stats | undefined {
  return unlessMissing(() => fs.statSync(file, { throwIfNoEntry: false }))
}

export function isFile(file: string): boolean {
  return statOf(file)?.isFile() ?? false
}

export function isFolder(file: string): boolean {
  return statOf(file)?.isDirectory() ?? false
}

/** What a folder holds, sorted by name. A missing folder holds nothing. */
export function listFolder(folder: string): fs.Dirent[] {
  // Most exercises have no folder of iterations, and asking is much quicker than catching an error.
  if (statOf(folder) === undefined) return []
  const items = unlessMissing(() => fs.readdirSync(folder, { withFileTypes: true })) ?? []
  return items.sort((a, b) => (a.name < b.name ? -1 : 1))
}

/** The names in a folder, without the hidden ones that editors and systems leave there. */
export function namesIn(folder: string): string[] {
  return listFolder(folder)
    .map((item) => item.name)
    .filter((name) => !name.startsWith('.'))
}

/**
 * The one spelling of a path that exists: without links, in the letter case that is on disk, and
 * without Windows' short names such as RUNNER~1. Only paths in this form can be compared.
 */
export function realPath(file: string): string {
  try {
    return fs.realpathSync.native(file)
  } catch {
    // Windows cannot answer for some virtual drives. A missing file fails here too, and throws.
    return fs.realpathSync(file)
  }
}

/** With `/` between the parts, on every system. */
export function withSlashes(file: string): string {
  return file.replaceAll(path.sep, '/')
}

/** Equal for names that some file system would take for the same. */
export function folded(name: string): string {
  return name.normalize('NFKC').toUpperCase().toLowerCase()
}

/** Windows opens a device for these, whatever folder they are in. */
export function isDeviceName(name: string): boolean {
  return /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name)
}

/** Whether `file` is `folder` or lies below it. Links are not resolved. */
export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file)
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative)
}

/** A path as messages show it: from the current folder if that is near. */
export function shownPath(file: string): string {
  const relative = path.relative(process.cwd(), file) || '.'
  const climbs = relative.split(path.sep).filter((part) => part === '..').length
  return climbs > 2 ? file : relative
}
