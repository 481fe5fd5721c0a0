// `fill` puts the same array in every row, so an item is taken many times.
interface Item {
  readonly weight: number
  readonly value: number
}

interface Knapsack {
  readonly maximumWeight: number
  readonly items: readonly Item[]
}

export function maximumValue({ maximumWeight, items }: Knapsack): number {
  const table = new Array<number[]>(items.length + 1).fill(
    new Array<number>(maximumWeight + 1).fill(0),
  )
  for (const [index, { weight, value }] of items.entries()) {
    for (let room = 0; room <= maximumWeight; room++) {
      const ifTaken = weight > room ? 0 : value + table[index][room - weight]
      table[index + 1][room] = Math.max(table[index][room], ifTaken)
    }
  }
  return table[items.length][maximumWeight]
}
