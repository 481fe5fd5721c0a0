// It goes by value for weight, which can leave room that nothing fills.

// Diagnosis: It looks as if your code takes the items with the most value for
// their weight first. That can leave room that nothing fills, so another
// combination may be worth more.
interface Item {
  readonly weight: number
  readonly value: number
}

interface Knapsack {
  readonly maximumWeight: number
  readonly items: readonly Item[]
}

export function maximumValue({ maximumWeight, items }: Knapsack): number {
  const bestFirst = [...items].sort(
    (a, b) => b.value / b.weight - a.value / a.weight,
  )
  let room = maximumWeight
  let total = 0
  for (const { weight, value } of bestFirst) {
    if (weight > room) continue
    room -= weight
    total += value
  }
  return total
}
