// Known flaw: `append` copies both lists, so adding items one by one is slow.

export class List<T> {
  private constructor(private readonly items: readonly T[]) {}

  static create<T = never>(...items: T[]): List<T> {
    return new List(items)
  }

  forEach(visit: (item: T) => void): void {
    for (const item of this.items) visit(item)
  }

  length(): number {
    return this.items.length
  }

  append<U>(other: List<U>): List<T | U> {
    const joined: (T | U)[] = []
    for (const item of this.items) joined.push(item)
    for (const item of other.items) joined.push(item)
    return new List(joined)
  }

  concatenate<U>(lists: List<List<U>>): List<T | U> {
    const joined: (T | U)[] = [...this.items]
    for (const list of lists.items) {
      for (const item of list.items) joined.push(item)
    }
    return new List(joined)
  }

  filter<_Item = T>(keep: (item: T) => boolean): List<T> {
    const kept: T[] = []
    for (const item of this.items) {
      if (keep(item)) kept.push(item)
    }
    return new List(kept)
  }

  map<U>(change: (item: T) => U): List<U> {
    const changed: U[] = []
    for (const item of this.items) changed.push(change(item))
    return new List(changed)
  }

  foldl<Sum, _Item = T>(step: (soFar: Sum, item: T) => Sum, start: Sum): Sum {
    let soFar = start
    for (const item of this.items) soFar = step(soFar, item)
    return soFar
  }

  foldr<Sum, _Item = T>(step: (soFar: Sum, item: T) => Sum, start: Sum): Sum {
    return this.reverse().foldl(step, start)
  }

  reverse(): List<T> {
    const reversed: T[] = []
    for (let index = this.items.length - 1; index >= 0; index--) {
      reversed.push(this.items[index])
    }
    return new List(reversed)
  }
}
