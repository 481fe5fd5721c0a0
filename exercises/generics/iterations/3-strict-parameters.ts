/** `NoInfer` leaves `T` to the items, so a wrong fallback cannot widen it. */
export function lastOr<T>(items: readonly T[], fallback: NoInfer<T>): T {
  return items.length > 0 ? items[items.length - 1] : fallback
}

type NonEmpty<T> = [T, ...T[]]

/** A group exists only because it has an item, and the type says so. */
export function groupBy<T, K>(
  items: readonly T[],
  keyOf: (item: T) => K,
): Map<K, NonEmpty<T>> {
  const groups = new Map<K, NonEmpty<T>>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group === undefined) groups.set(key, [item])
    else group.push(item)
  }
  return groups
}

export function largest<T extends { readonly bytes: number }>(
  files: readonly T[],
): T | undefined {
  let best: T | undefined
  for (const file of files) {
    if (best === undefined || file.bytes > best.bytes) best = file
  }
  return best
}

/** With the value in a box, `undefined` from the Map can only mean a miss. */
type Box<V> = { readonly value: V }

/**
 * Values go both in and out. Saying so stops a cache of numbers from passing
 * for a cache of something wider, through which text could be put into it.
 */
export class Cache<K, in out V> {
  /** A Map keeps its keys in order, so the first was used longest ago. */
  private readonly boxes = new Map<K, Box<V>>()

  constructor(private readonly capacity: number) {}

  get size(): number {
    return this.boxes.size
  }

  get(key: K): V | undefined {
    const box = this.boxes.get(key)
    if (box !== undefined) this.putLast(key, box)
    return box?.value
  }

  set(key: K, value: V): void {
    this.putLast(key, { value })
    if (this.boxes.size > this.capacity) {
      const [oldest] = this.boxes.keys()
      this.boxes.delete(oldest)
    }
  }

  private putLast(key: K, box: Box<V>): void {
    // Setting a key that is there already would not move it to the end.
    this.boxes.delete(key)
    this.boxes.set(key, box)
  }
}
