// `fill` puts the same array in every row, so an item is taken many times.

// Diagnosis: It looks as if an item is taken more than once. If you use a
// table, check whether you read a cell that already includes the item. `fill`
// with an array makes all rows one array.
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
