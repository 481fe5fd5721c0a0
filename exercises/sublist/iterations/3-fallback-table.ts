export type Relation = 'equal' | 'sublist' | 'superlist' | 'unequal'

/** The search of Knuth, Morris and Pratt, which never has to go back. */
class Pattern<T> {
  /**
   * For a match of each length, the longest shorter match that it ends with.
   * After 6 8 6 8, the last two items are a start already, so entry 4 is 2.
   */
  private readonly fallbacks = [0, 0]

  constructor(private readonly items: readonly T[]) {
    // The table comes from searching the pattern's own tail for the pattern.
    // Each step needs only the entries that are already there.
    let matched = 0
    for (const item of items.slice(1)) {
      matched = this.extend(matched, item)
      this.fallbacks.push(matched)
    }
  }

  occursIn(whole: readonly T[]): boolean {
    let matched = 0
    for (const item of whole) {
      if (matched === this.items.length) break
      matched = this.extend(matched, item)
    }
    return matched === this.items.length
  }

  /** How long the match is after one more item. */
  private extend(matched: number, item: T): number {
    let length = matched
    while (length > 0 && this.items[length] !== item) {
      length = this.fallbacks[length]
    }
    return this.items[length] === item ? length + 1 : 0
  }
}

export class List {
  private readonly items: readonly number[]

  constructor(...items: number[]) {
    this.items = items
  }

  compare(other: List): Relation {
    const [mine, theirs] = [this.items, other.items]
    if (mine.length > theirs.length) {
      return new Pattern(theirs).occursIn(mine) ? 'superlist' : 'unequal'
    }
    if (!new Pattern(mine).occursIn(theirs)) return 'unequal'
    return mine.length === theirs.length ? 'equal' : 'sublist'
  }
}
