interface Item {
  weight: number
  value: number
}

interface Knapsack {
  maximumWeight: number
  items: Item[]
}

export function maximumValue({ maximumWeight, items }: Knapsack): number {
  throw new Error('Write maximumValue')
}
