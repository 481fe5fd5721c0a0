// Known flaw: it is slow on long lists in which many places nearly match.

function occursIn<T>(part: readonly T[], whole: readonly T[]): boolean {
  const lastStart = whole.length - part.length
  for (let start = 0; start <= lastStart; start++) {
    if (part.every((item, offset) => item === whole[start + offset]))
      return true
  }
  return false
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
