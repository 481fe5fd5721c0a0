// Known flaw: it needs a cell for every unit of weight, so it fails on a very
// large limit.

interface Item {
  readonly weight: number
  readonly value: number
}

interface Knapsack {
  readonly maximumWeight: number
  readonly items: readonly Item[]
}

export function maximumValue({ maximumWeight, items }: Knapsack): number {
  // best[room] is the most that the items so far can be worth in that room.
  const best = new Array<number>(maximumWeight + 1).fill(0)

  for (const { weight, value } of items) {
    // Downwards, so that best[room - weight] does not hold this item yet.
    // Going upwards would take it again and again.
    for (let room = maximumWeight; room >= weight; room--) {
      const ifTaken = value + best[room - weight]
      if (ifTaken > best[room]) best[room] = ifTaken
    }
  }
  return best[maximumWeight]
}
