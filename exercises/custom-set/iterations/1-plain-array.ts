// Known flaw: `add` changes the set, and a search may look at every value, so
// large sets are slow.

export class CustomSet {
  /** In the order in which they came, with no value twice. */
  private readonly values: number[] = []

  constructor(values: readonly number[] = []) {
    for (const value of values) this.add(value)
  }

  empty(): boolean {
    return this.values.length === 0
  }

  contains(value: number): boolean {
    return this.values.includes(value)
  }

  subset(other: CustomSet): boolean {
    return this.values.every((value) => other.contains(value))
  }

  disjoint(other: CustomSet): boolean {
    return !this.values.some((value) => other.contains(value))
  }

  eql(other: CustomSet): boolean {
    return this.values.length === other.values.length && this.subset(other)
  }

  add(value: number): CustomSet {
    if (!this.contains(value)) this.values.push(value)
    return this
  }

  union(other: CustomSet): CustomSet {
    return new CustomSet([...this.values, ...other.values])
  }

  intersection(other: CustomSet): CustomSet {
    return new CustomSet(this.values.filter((value) => other.contains(value)))
  }

  difference(other: CustomSet): CustomSet {
    return new CustomSet(this.values.filter((value) => !other.contains(value)))
  }
}
