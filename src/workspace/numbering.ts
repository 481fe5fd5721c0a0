import path from 'node:path'

/** An iteration's folder, before it has a number. */
export interface Unnumbered {
  /** The number in the folder's name. Two machines may each have given out the same one. */
  readonly wanted: number
  readonly folder: string
  /** Unknown if the record is damaged. */
  readonly createdAt: string | undefined
}

const timeOf = ({ createdAt }: Unnumbered): number =>
  Date.parse(createdAt ?? '') || Number.MAX_SAFE_INTEGER

export const byFolder = (a: Unnumbered, b: Unnumbered): number =>
  a.wanted - b.wanted || (path.basename(a.folder) < path.basename(b.folder) ? -1 : 1)

/**
 * Gives each a number of its own, the same on every machine, and returns them in that order. Each
 * gets the number that it wants, except where several want the same. Those, and the ones that must
 * move up to make room for them, are numbered in the order in which they were saved.
 */
export function numbered<Item extends Unnumbered>(items: readonly Item[]): [number, Item][] {
  const groups: { first: number; members: Item[] }[] = []
  for (const item of items.toSorted(byFolder)) {
    const last = groups.at(-1)
    if (last && item.wanted < last.first + last.members.length) last.members.push(item)
    else groups.push({ first: item.wanted, members: [item] })
  }
  return groups.flatMap(({ first, members }) =>
    members
      .toSorted((a, b) => timeOf(a) - timeOf(b))
      .map((item, index): [number, Item] => [first + index, item]),
  )
}
