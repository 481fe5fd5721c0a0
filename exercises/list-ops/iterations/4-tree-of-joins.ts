/** A run of items, or two trees whose items follow one another. */
type Tree<T> =
  | { readonly kind: 'run'; readonly items: readonly T[] }
  | { readonly kind: 'join'; readonly front: Tree<T>; readonly back: Tree<T> }

export class List<T> implements Iterable<T> {
  // Equal lists can have trees of different shapes. With the tree hidden,
  // `toEqual` compares what the iterator gives.
  readonly #tree: Tree<T>

  private constructor(tree: Tree<T>) {
    this.#tree = tree
  }

  static create<T = never>(...items: T[]): List<T> {
    return new List({ kind: 'run', items })
  }

  /** Keeps a stack of its own, because a tree can be as deep as it is long. */
  *[Symbol.iterator](): Iterator<T> {
    const toVisit = [this.#tree]
    for (let tree = toVisit.pop(); tree; tree = toVisit.pop()) {
      if (tree.kind === 'run') yield* tree.items
      else toVisit.push(tree.back, tree.front)
    }
  }

  append<U>(other: List<U>): List<T | U> {
    return new List<T | U>({
      kind: 'join',
      front: this.#tree,
      back: other.#tree,
    })
  }

  concatenate<U>(lists: List<List<U>>): List<T | U> {
    return lists.foldl<List<T | U>>((joined, list) => joined.append(list), this)
  }

  forEach(visit: (item: T) => void): void {
    for (const item of this) visit(item)
  }

  length(): number {
    return this.foldl((count) => count + 1, 0)
  }

  filter<_Item = T>(keep: (item: T) => boolean): List<T> {
    const items: T[] = []
    for (const item of this) {
      if (keep(item)) items.push(item)
    }
    return new List({ kind: 'run', items })
  }

  map<U>(change: (item: T) => U): List<U> {
    const items: U[] = []
    for (const item of this) items.push(change(item))
    return new List({ kind: 'run', items })
  }

  foldl<Sum, _Item = T>(step: (soFar: Sum, item: T) => Sum, start: Sum): Sum {
    let soFar = start
    for (const item of this) soFar = step(soFar, item)
    return soFar
  }

  foldr<Sum, _Item = T>(step: (soFar: Sum, item: T) => Sum, start: Sum): Sum {
    return this.reverse().foldl(step, start)
  }

  reverse(): List<T> {
    const forwards = [...this]
    const items: T[] = []
    for (let index = forwards.length - 1; index >= 0; index--) {
      items.push(forwards[index])
    }
    return new List({ kind: 'run', items })
  }
}
