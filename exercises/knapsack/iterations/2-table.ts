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

/** The best value for each amount of room, once one more item is on offer. */
function nextRow(row: readonly number[], { weight, value }: Item): number[] {
  return row.map((ifLeft, room) => {
    if (weight > room) return ifLeft
    const ifTaken = value + row[room - weight]
    return Math.max(ifLeft, ifTaken)
  })
}

export function maximumValue({ maximumWeight, items }: Knapsack): number {
  // table[count][room] is the best that the first `count` items can do.
  const table = [new Array<number>(maximumWeight + 1).fill(0)]
  for (const [count, item] of items.entries()) {
    table.push(nextRow(table[count], item))
  }
  return table[items.length][maximumWeight]
}
