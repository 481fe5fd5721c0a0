// Known flaw: each extra item can double the time that it takes.

interface Item {
  readonly weight: number
  readonly value: number
}

interface Knapsack {
  readonly maximumWeight: number
  readonly items: readonly Item[]
}

export function maximumValue({ maximumWeight, items }: Knapsack): number {
  /** The most that the items from `index` on can add, in this much room. */
  function bestFrom(index: number, room: number): number {
    if (index === items.length) return 0

    const { weight, value } = items[index]
    const ifLeft = bestFrom(index + 1, room)
    if (weight > room) return ifLeft

    const ifTaken = value + bestFrom(index + 1, room - weight)
    return Math.max(ifLeft, ifTaken)
  }

  return bestFrom(0, maximumWeight)
}
