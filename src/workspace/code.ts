import path from 'node:path'
import { decodeSource, encodingNotice } from '../base/encoding'
import { UserError } from '../base/errors'
import { isFile, isInside, realPath, shownPath } from '../base/files'
import type { Notice } from '../base/notice'
import { readBytes, type SourceFiles } from '../base/source-text'
import { importTargets } from '../runner/imports'
import { codeHash, isSafeName } from '../runner/job'
import { relativeImports } from './lexer'

/** Files byte for byte as their author saved them, named as in `SourceFiles`. */
export type RawFiles = Readonly<Record<string, Buffer>>

/** `Code` as it is stored. */
export interface RawCode {
  readonly entry: string
  readonly files: RawFiles
}

export const MAX_FILES = 100

export function decodeFiles(files: RawFiles): SourceFiles {
  return Object.fromEntries(Object.entries(files).map(([name, raw]) => [name, decodeSource(raw)]))
}

/** One notice for each of the files in `folder` whose encoding has to be guessed. */
export function encodingNotices(folder: string, files: RawFiles): Notice[] {
  return Object.entries(files).flatMap(
    ([name, bytes]) => encodingNotice(shownPath(path.resolve(folder, name)), bytes) ?? [],
  )
}

export function hashOfCode({ entry, files }: RawCode): string {
  return codeHash({ entry, files: decodeFiles(files) })
}

/** The folder, or folders, to which someone else's files must keep. */
export type Boundary = string | readonly string[]

export function isFileWithin(file: string, boundary: Boundary | undefined): boolean {
  if (!isFile(file)) return false
  const holdsIt = (folder: string): boolean => isInside(realPath(folder), realPath(file))
  return boundary === undefined || [boundary].flat().some(holdsIt)
}

/**
 * Reads `roots` in `folder`, and all that they import. With a `boundary`, an import or a link
 * that leads out of it is not followed.
 */
export function gatherFiles(
  folder: string,
  roots: readonly string[],
  boundary?: Boundary,
): RawFiles {
  const isReadable = (name: string): boolean =>
    isSafeName(name) && isFileWithin(path.join(folder, name), boundary)
  const files = new Map<string, Buffer>()
  // A Set also visits what is added to it on the way.
  const names = new Set(roots)
  for (const name of names) {
    if (files.size === MAX_FILES) {
      throw new UserError(`${roots[0]} imports more than ${MAX_FILES} files. Use fewer.`)
    }
    const bytes = readBytes(path.join(folder, name))
    files.set(name, bytes)
    for (const specifier of relativeImports(decodeSource(bytes))) {
      const target = importTargets(name, specifier).find(isReadable)
      if (target !== undefined) names.add(target)
    }
  }
  return Object.fromEntries(files)
}

/** The files in which Jest has saved the snapshots of these tests. */
export function snapshotsOf(folder: string, testFiles: readonly string[]): string[] {
  return testFiles
    .map((name) => name.replace(/[^/]+$/, '__snapshots__/$&.snap'))
    .filter((name) => isFile(path.join(folder, name)))
}

export function readCode(entryFile: string, boundary?: Boundary): RawCode {
  const entry = path.basename(entryFile)
  return { entry, files: gatherFiles(path.dirname(entryFile), [entry], boundary) }
}
