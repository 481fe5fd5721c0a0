// Known flaw: a long list overflows the call stack, and adding items at the
// back one by one is slow.

/** Nothing, or an item in front of more cells. Lists can share a tail. */
type Cells<T> = null | { readonly head: T; readonly tail: Cells<T> }

/** Copies the front, and shares the back. */
function join<T>(front: Cells<T>, back: Cells<T>): Cells<T> {
  if (front === null) return back
  return { head: front.head, tail: join(front.tail, back) }
}

function filter<T>(cells: Cells<T>, keep: (item: T) => boolean): Cells<T> {
  if (cells === null) return null
  if (!keep(cells.head)) return filter(cells.tail, keep)
  return { head: cells.head, tail: filter(cells.tail, keep) }
}

function map<T, U>(cells: Cells<T>, change: (item: T) => U): Cells<U> {
  if (cells === null) return null
  return { head: change(cells.head), tail: map(cells.tail, change) }
}

function foldl<T, Sum>(
  cells: Cells<T>,
  step: (soFar: Sum, item: T) => Sum,
  start: Sum,
): Sum {
  if (cells === null) return start
  return foldl(cells.tail, step, step(start, cells.head))
}

function foldr<T, Sum>(
  cells: Cells<T>,
  step: (soFar: Sum, item: T) => Sum,
  start: Sum,
): Sum {
  if (cells === null) return start
  return step(foldr(cells.tail, step, start), cells.head)
}

export class List<T> {
  private constructor(private readonly cells: Cells<T>) {}

  static create<T = never>(...items: T[]): List<T> {
    const from = (index: number): Cells<T> =>
      index === items.length
        ? null
        : { head: items[index], tail: from(index + 1) }
    return new List(from(0))
  }

  forEach(visit: (item: T) => void): void {
    this.foldl<void>((_, item) => visit(item), undefined)
  }

  length(): number {
    return this.foldl((count) => count + 1, 0)
  }

  append<U>(other: List<U>): List<T | U> {
    return new List(join<T | U>(this.cells, other.cells))
  }

  concatenate<U>(lists: List<List<U>>): List<T | U> {
    // From the right, so that each list is copied only once.
    const rest = lists.foldr<Cells<U>>(
      (back, list) => join(list.cells, back),
      null,
    )
    return this.append(new List(rest))
  }

  filter<_Item = T>(keep: (item: T) => boolean): List<T> {
    return new List(filter(this.cells, keep))
  }

  map<U>(change: (item: T) => U): List<U> {
    return new List(map(this.cells, change))
  }

  foldl<Sum, _Item = T>(step: (soFar: Sum, item: T) => Sum, start: Sum): Sum {
    return foldl(this.cells, step, start)
  }

  foldr<Sum, _Item = T>(step: (soFar: Sum, item: T) => Sum, start: Sum): Sum {
    return foldr(this.cells, step, start)
  }

  reverse(): List<T> {
    return new List(
      this.foldl<Cells<T>>((tail, head) => ({ head, tail }), null),
    )
  }
}
