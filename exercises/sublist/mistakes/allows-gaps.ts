// The items are found in the right order, but not side by side.
function occursIn<T>(part: readonly T[], whole: readonly T[]): boolean {
  let from = 0
  return part.every((item) => {
    from = whole.indexOf(item, from) + 1
    return from > 0
  })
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
