// Which incoming iterations are here already.
import { hashOfCode } from '../../workspace/code'
import { codeOf } from '../../workspace/history'
import type { Iteration } from '../../workspace/iteration'
import { travellingId } from '../share'
import type { IncomingIteration } from './incoming'

const DERIVED = 'code-'

/** Made from the code, so two people can have the same one, and it identifies nobody. */
export const isDerived = (id: string): boolean => id.startsWith(DERIVED)

export function idOf({ id, number, code }: IncomingIteration): string {
  return id ?? `${DERIVED}${hashOfCode(code)}${number === undefined ? '' : `-${number}`}`
}

/**
 * A twin has the same code and the same id. Where one side came without an id, the same code is
 * enough, but each saved iteration stands for only one that came with a number or an id.
 */
export function twinsOf(
  incoming: readonly IncomingIteration[],
  saved: readonly Iteration[],
): Map<IncomingIteration, Iteration> {
  const hashes = new Map(saved.map((each) => [each, hashOfCode(codeOf(each))]))
  const twins = new Map<IncomingIteration, Iteration>()
  const pair = (fits: (id: string, other: Iteration) => boolean): void => {
    for (const each of incoming.filter((one) => !twins.has(one))) {
      const [id, hash] = [idOf(each), hashOfCode(each.code)]
      const twin = saved.find((other) => hashes.get(other) === hash && fits(id, other))
      if (twin !== undefined) twins.set(each, twin)
    }
  }
  pair((id, other) => id === travellingId(other))
  pair(
    (id, other) => (isDerived(id) || isDerived(other.id)) && ![...twins.values()].includes(other),
  )
  return twins
}
