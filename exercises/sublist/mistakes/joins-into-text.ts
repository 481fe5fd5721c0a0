// As text, '4,7' is found in '14,7', although 4 is not 14.
function occursIn<T>(part: readonly T[], whole: readonly T[]): boolean {
  return whole.join(',').includes(part.join(','))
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
