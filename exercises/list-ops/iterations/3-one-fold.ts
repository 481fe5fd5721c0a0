// Known flaw: `append` copies its own list, so adding items at the back one by
// one is slow.

/** Nothing, or an item in front of more cells. Lists can share a tail. */
type Cells<T> = null | { readonly head: T; readonly tail: Cells<T> }

export class List<T> {
  private static readonly empty = new List<never>(null)

  private constructor(private readonly cells: Cells<T>) {}

  static create<T = never>(...items: T[]): List<T> {
    let backwards: List<T> = List.empty
    for (const item of items) backwards = backwards.prepend(item)
    return backwards.reverse()
  }

  /** The only code that walks the cells. A loop needs no stack. */
  foldl<Sum, _Item = T>(step: (soFar: Sum, item: T) => Sum, start: Sum): Sum {
    let soFar = start
    for (let cell = this.cells; cell !== null; cell = cell.tail) {
      soFar = step(soFar, cell.head)
    }
    return soFar
  }

  reverse(): List<T> {
    return this.foldl<List<T>>((list, item) => list.prepend(item), List.empty)
  }

  foldr<Sum, _Item = T>(step: (soFar: Sum, item: T) => Sum, start: Sum): Sum {
    return this.reverse().foldl(step, start)
  }

  forEach(visit: (item: T) => void): void {
    this.foldl<void>((_, item) => visit(item), undefined)
  }

  length(): number {
    return this.foldl((count) => count + 1, 0)
  }

  append<U>(other: List<U>): List<T | U> {
    return this.foldr<List<T | U>>((list, item) => list.prepend(item), other)
  }

  concatenate<U>(lists: List<List<U>>): List<T | U> {
    // From the right, so that each list is copied only once.
    const rest = lists.foldr<List<U>>(
      (back, list) => list.append(back),
      List.empty,
    )
    return this.append(rest)
  }

  filter<_Item = T>(keep: (item: T) => boolean): List<T> {
    const backwards = this.foldl<List<T>>(
      (list, item) => (keep(item) ? list.prepend(item) : list),
      List.empty,
    )
    return backwards.reverse()
  }

  map<U>(change: (item: T) => U): List<U> {
    const backwards = this.foldl<List<U>>(
      (list, item) => list.prepend(change(item)),
      List.empty,
    )
    return backwards.reverse()
  }

  private prepend(item: T): List<T> {
    return new List({ head: item, tail: this.cells })
  }
}
