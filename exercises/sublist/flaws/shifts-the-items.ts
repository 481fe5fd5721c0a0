// The search removes items from the longer list, so a second call sees fewer.
function occursIn(part: number[], whole: number[]): boolean {
  while (whole.length >= part.length) {
    if (part.every((item, index) => item === whole[index])) return true
    whole.shift()
  }
  return false
}

export class List {
  private readonly items: number[]

  constructor(...items: number[]) {
    this.items = items
  }

  compare(other: List): string {
    const [mine, theirs] = [this.items, other.items]
    if (mine.length > theirs.length) {
      return occursIn(theirs, mine) ? 'superlist' : 'unequal'
    }
    const ifFound = mine.length === theirs.length ? 'equal' : 'sublist'
    return occursIn(mine, theirs) ? ifFound : 'unequal'
  }
}
