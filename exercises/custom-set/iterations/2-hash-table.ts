// Known flaw: `add` changes the set that it is called on.

const HASH_BITS = 32
const FIRST_INDEX_BITS = 3
/** 2 ** 32 over the golden ratio. Multiplying by it scatters similar values. */
const SCATTER = 0x9e3779b9

/** Short lists of values, in which a value's own bits say where it belongs. */
class Buckets {
  private readonly lists: (number[] | undefined)[]

  constructor(readonly indexBits: number) {
    this.lists = new Array<number[] | undefined>(2 ** indexBits).fill(undefined)
  }

  get count(): number {
    return this.lists.length
  }

  has(value: number): boolean {
    return this.lists[this.indexOf(value)]?.includes(value) ?? false
  }

  insert(value: number): void {
    const index = this.indexOf(value)
    const list = this.lists[index]
    if (list === undefined) this.lists[index] = [value]
    else list.push(value)
  }

  values(): number[] {
    const values: number[] = []
    for (const list of this.lists) {
      for (const value of list ?? []) values.push(value)
    }
    return values
  }

  /** The top bits of the product are the best mixed, so they are kept. */
  private indexOf(value: number): number {
    return Math.imul(value, SCATTER) >>> (HASH_BITS - this.indexBits)
  }
}

export class CustomSet {
  private buckets = new Buckets(FIRST_INDEX_BITS)
  private size = 0

  constructor(values: readonly number[] = []) {
    for (const value of values) this.add(value)
  }

  empty(): boolean {
    return this.size === 0
  }

  contains(value: number): boolean {
    return this.buckets.has(value)
  }

  subset(other: CustomSet): boolean {
    return this.buckets.values().every((value) => other.contains(value))
  }

  disjoint(other: CustomSet): boolean {
    return !this.buckets.values().some((value) => other.contains(value))
  }

  eql(other: CustomSet): boolean {
    return this.size === other.size && this.subset(other)
  }

  add(value: number): CustomSet {
    if (this.contains(value)) return this
    if (this.size === this.buckets.count) this.grow()
    this.buckets.insert(value)
    this.size += 1
    return this
  }

  union(other: CustomSet): CustomSet {
    return new CustomSet([...this.buckets.values(), ...other.buckets.values()])
  }

  intersection(other: CustomSet): CustomSet {
    return this.filter((value) => other.contains(value))
  }

  difference(other: CustomSet): CustomSet {
    return this.filter((value) => !other.contains(value))
  }

  private filter(isKept: (value: number) => boolean): CustomSet {
    return new CustomSet(this.buckets.values().filter(isKept))
  }

  /** Twice the buckets, so that on average none holds more than one value. */
  private grow(): void {
    const larger = new Buckets(this.buckets.indexBits + 1)
    for (const value of this.buckets.values()) larger.insert(value)
    this.buckets = larger
  }
}
