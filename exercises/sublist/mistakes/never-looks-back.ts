// After a mismatch it starts afresh, and misses a match that had begun inside.
function occursIn<T>(part: readonly T[], whole: readonly T[]): boolean {
  let matched = 0
  for (const item of whole) {
    if (matched === part.length) break
    if (item === part[matched]) matched += 1
    else matched = item === part[0] ? 1 : 0
  }
  return matched === part.length
}

export class List {
  private readonly items: readonly number[]

  constructor(...items: number[]) {
    this.items = items
  }

  compare(other: List): string {
    const isInside = occursIn(this.items, other.items)
    const isAround = occursIn(other.items, this.items)
    if (isInside && isAround) return 'equal'
    if (isInside) return 'sublist'
    return isAround ? 'superlist' : 'unequal'
  }
}
