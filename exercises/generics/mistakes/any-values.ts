// The cache holds `any`, so it takes and gives values of every type.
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
    const group = groups.get(key)
    if (group === undefined) groups.set(key, [item])
    else group.push(item)
  }
  return groups
}

export function largest<T extends { bytes: number }>(
  files: readonly T[],
): T | undefined {
  let best: T | undefined
  for (const file of files) {
    if (best === undefined || file.bytes > best.bytes) best = file
  }
  return best
}

export class Cache<K, V> {
  private readonly values = new Map<K, V>()

  constructor(private readonly capacity: number) {}

  get size(): number {
    return this.values.size
  }

  get(key: K): any {
    if (!this.values.has(key)) return undefined
    const value = this.values.get(key) as V
    this.set(key, value)
    return value
  }

  set(key: K, value: any): void {
    this.values.delete(key)
    this.values.set(key, value)
    if (this.values.size > this.capacity) {
      const [oldest] = this.values.keys()
      this.values.delete(oldest)
    }
  }
}
