// An item that does not fit ends the search, though a later one might.
interface Item {
  readonly weight: number
  readonly value: number
}

interface Knapsack {
  readonly maximumWeight: number
  readonly items: readonly Item[]
}

export function maximumValue({ maximumWeight, items }: Knapsack): number {
  function bestFrom(index: number, room: number): number {
    if (index === items.length || items[index].weight > room) return 0

    const { weight, value } = items[index]
    const ifTaken = value + bestFrom(index + 1, room - weight)
    return Math.max(bestFrom(index + 1, room), ifTaken)
  }

  return bestFrom(0, maximumWeight)
}
