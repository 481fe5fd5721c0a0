export type Relation = 'equal' | 'sublist' | 'superlist' | 'unequal'

/** A prime below 2 ** 26, so that a product of two remainders is exact. */
const MODULUS = 67_108_859
const BASE = 1_000_003

/** Unlike `%`, never negative. */
function wrap(value: number): number {
  const remainder = value % MODULUS
  return remainder < 0 ? remainder + MODULUS : remainder
}

/** A hash reads the items as the digits of one number. This adds a digit. */
function append(hash: number, item: number): number {
  return wrap(hash * BASE + wrap(item))
}

function occursIn(part: readonly number[], whole: readonly number[]): boolean {
  const wanted = part.reduce(append, 0)
  // What a digit is worth once it has been pushed out of the window.
  const leavingWeight = part.reduce((weight) => wrap(weight * BASE), 1)

  // Different items can have the same hash, so a hit is only a candidate.
  const matchesAt = (start: number): boolean =>
    part.every((item, offset) => item === whole[start + offset])

  let hash = whole.slice(0, part.length).reduce(append, 0)
  if (hash === wanted && matchesAt(0)) return true

  for (let start = 1; start + part.length <= whole.length; start++) {
    const entering = whole[start + part.length - 1]
    const leaving = whole[start - 1]
    hash = wrap(append(hash, entering) - wrap(leaving) * leavingWeight)
    if (hash === wanted && matchesAt(start)) return true
  }
  return false
}

export class List {
  private readonly items: readonly number[]

  constructor(...items: number[]) {
    this.items = items
  }

  compare(other: List): Relation {
    const [mine, theirs] = [this.items, other.items]
    if (mine.length > theirs.length) {
      return occursIn(theirs, mine) ? 'superlist' : 'unequal'
    }
    if (!occursIn(mine, theirs)) return 'unequal'
    return mine.length === theirs.length ? 'equal' : 'sublist'
  }
}
