// Which incoming iterations are here already.
import { codeHash } from '../../runner/job'
import { type RawCode, decodeFiles, hashOfCode } from '../../workspace/code'
import { DERIVED_ID, hasDerivedId, type Iteration } from '../../workspace/iteration'
import { codeOf } from '../../workspace/iteration-files'
import { sharedId } from '../share'
import type { IncomingIteration } from './incoming'

export const isDerived = (id: string): boolean => hasDerivedId({ id })

export function idOf({ id, number, code }: IncomingIteration): string {
  return id ?? `${DERIVED_ID}${hashOfCode(code)}${number === undefined ? '' : `-${number}`}`
}

/** Characters outside ASCII are left out: two versions of Reprise may guess an encoding differently. */
function asciiHash({ entry, files }: RawCode): string {
  const texts = Object.entries(decodeFiles(files)).map(
    ([name, text]) => [name, text.replace(/\P{ASCII}/gu, '')] as const,
  )
  return codeHash({ entry, files: Object.fromEntries(texts) })
}

/**
 * A duplicate has the same code and the same id. Where one side came without an id, the same code is
 * enough, but each saved iteration stands for only one that came with a number or an id.
 */
export function duplicatesOf(
  incoming: readonly IncomingIteration[],
  saved: readonly Iteration[],
): Map<IncomingIteration, Iteration> {
  const codes = new Map(saved.map((each) => [each, codeOf(each)]))
  const duplicates = new Map<IncomingIteration, Iteration>()
  const pair = (
    hashOf: (code: RawCode) => string,
    fits: (id: string, other: Iteration) => boolean,
  ): void => {
    const unpaired = incoming.filter((one) => !duplicates.has(one))
    if (unpaired.length === 0) return
    const hashes = new Map(Array.from(codes, ([each, code]) => [each, hashOf(code)]))
    for (const each of unpaired) {
      const [id, hash] = [idOf(each), hashOf(each.code)]
      const duplicate = saved.find((other) => hashes.get(other) === hash && fits(id, other))
      if (duplicate !== undefined) duplicates.set(each, duplicate)
    }
  }
  pair(asciiHash, (id, other) => id === sharedId(other))
  pair(
    hashOfCode,
    (id, other) =>
      (isDerived(id) || isDerived(other.id)) && ![...duplicates.values()].includes(other),
  )
  return duplicates
}
