// A record that changes is stored as a series of files that do not: result.json, and then
// result.1-<hash>.json and so on. Two machines never write different text under one name, so git
// and sync programs have nothing to resolve.
import path from 'node:path'
import { namesIn } from '../base/files'
import { shortHash } from '../base/hash'
import { createFile } from './atomic'
import { isConflictedCopy, originalName } from './conflicted-copies'

/** A `track-result` is by the track's spec, for an iteration that came with a spec of its own. */
export type ResultKind = 'result' | 'track-result'
export type RecordKind = ResultKind | 'author'

const REVISION = /^(result|track-result|author)(?:\.(\d{1,9})-[0-9a-f]{8})?\.json$/

/** A conflicted copy of a revision is one too. */
export const isRevision = (name: string): boolean => REVISION.test(originalName(name))

const positionOf = (name: string): number => Number(REVISION.exec(originalName(name))?.[2] ?? 0)

export function revisionName(kind: RecordKind, position: number, text: string): string {
  return position === 0 ? `${kind}.json` : `${kind}.${position}-${shortHash(text)}.json`
}

/** Their names, oldest first. Clocks differ between machines, so they play no part. */
export function revisionsIn(folder: string, kind: RecordKind): string[] {
  const rank = (name: string): number => positionOf(name) - (isConflictedCopy(name) ? 0.5 : 0)
  return namesIn(folder)
    .filter((name) => name.startsWith(kind) && isRevision(name))
    .sort((a, b) => rank(a) - rank(b))
}

export function addRevision(folder: string, kind: RecordKind, text: string): void {
  const position = Math.max(0, ...revisionsIn(folder, kind).map(positionOf)) + 1
  createFile(path.join(folder, revisionName(kind, position, text)), text)
}
