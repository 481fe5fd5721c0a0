// Known flaw: it nests one call for each item, so tens of thousands of items
// overflow the call stack.

interface Item {
  readonly weight: number
  readonly value: number
}

interface Knapsack {
  readonly maximumWeight: number
  readonly items: readonly Item[]
}

export function maximumValue({ maximumWeight, items }: Knapsack): number {
  // The memo: for each index, the answers so far, by the room that was left.
  const known = items.map(() => new Map<number, number>())

  /** The most that the items from `index` on can add, in this much room. */
  function bestFrom(index: number, room: number): number {
    if (index === items.length) return 0

    const remembered = known[index].get(room)
    if (remembered !== undefined) return remembered

    const { weight, value } = items[index]
    const ifLeft = bestFrom(index + 1, room)
    const best =
      weight > room
        ? ifLeft
        : Math.max(ifLeft, value + bestFrom(index + 1, room - weight))
    known[index].set(room, best)
    return best
  }

  return bestFrom(0, maximumWeight)
}
