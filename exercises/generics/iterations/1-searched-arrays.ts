// Known flaw: `groupBy` copies a group for each item, and the cache searches an
// array for each key, so both get slow with many items.

export function lastOr<T>(items: readonly T[], fallback: T): T {
  return items.length > 0 ? items[items.length - 1] : fallback
}

export function groupBy<T, K>(
  items: readonly T[],
  keyOf: (item: T) => K,
): Map<K, T[]> {
  const groups = new Map<K, T[]>()
  for (const item of items) {
    const key = keyOf(item)
    groups.set(key, [...(groups.get(key) ?? []), item])
  }
  return groups
}

export function largest<T extends { bytes: number }>(
  files: readonly T[],
): T | undefined {
  // The sort is stable, so the first of a tie stays in front.
  return [...files].sort((a, b) => b.bytes - a.bytes)[0]
}

type Entry<K, V> = { key: K; value: V }

export class Cache<K, V> {
  /** The one that was used longest ago comes first. */
  private entries: Entry<K, V>[] = []

  constructor(private readonly capacity: number) {}

  get size(): number {
    return this.entries.length
  }

  get(key: K): V | undefined {
    const entry = this.entries.find((each) => each.key === key)
    if (entry === undefined) return undefined
    this.set(key, entry.value)
    return entry.value
  }

  set(key: K, value: V): void {
    this.entries = this.entries.filter((each) => each.key !== key)
    this.entries.push({ key, value })
    if (this.entries.length > this.capacity) this.entries.shift()
  }
}
