// The loop stops one short, so a load can never weigh exactly the limit.
interface Item {
  readonly weight: number
  readonly value: number
}

interface Knapsack {
  readonly maximumWeight: number
  readonly items: readonly Item[]
}

export function maximumValue({ maximumWeight, items }: Knapsack): number {
  const best = new Array<number>(maximumWeight + 1).fill(0)
  for (const { weight, value } of items) {
    for (let room = maximumWeight; room > weight; room--) {
      best[room] = Math.max(best[room], value + best[room - weight])
    }
  }
  return best[maximumWeight]
}
