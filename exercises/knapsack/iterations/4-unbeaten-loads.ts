interface Item {
  readonly weight: number
  readonly value: number
}

interface Knapsack {
  readonly maximumWeight: number
  readonly items: readonly Item[]
}

/** The totals of some items that are taken together. */
interface Load {
  readonly weight: number
  readonly value: number
}

const EMPTY: Load = { weight: 0, value: 0 }

function add(load: Load, item: Item): Load {
  return { weight: load.weight + item.weight, value: load.value + item.value }
}

/**
 * A load is beaten by one that is no heavier and worth at least as much:
 * whatever is added to it later could be added to the other instead.
 * The loads that are left rise in both weight and value.
 */
function unbeaten(loads: readonly Load[]): Load[] {
  const lightestFirst = [...loads].sort(
    (a, b) => a.weight - b.weight || b.value - a.value,
  )
  const kept = [EMPTY]
  for (const load of lightestFirst) {
    if (load.value > kept[kept.length - 1].value) kept.push(load)
  }
  return kept
}

export function maximumValue({ maximumWeight, items }: Knapsack): number {
  let loads = [EMPTY]
  for (const item of items) {
    const withItem = loads
      .map((load) => add(load, item))
      .filter(({ weight }) => weight <= maximumWeight)
    loads = unbeaten(loads.concat(withItem))
  }
  return loads[loads.length - 1].value
}
