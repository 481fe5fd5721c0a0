export class CustomSet {
  /** A `ReadonlySet` has no `add` or `delete`, so no method can change it. */
  private readonly values: ReadonlySet<number>

  constructor(values: readonly number[] = []) {
    this.values = new Set(values)
  }

  empty(): boolean {
    return this.values.size === 0
  }

  contains(value: number): boolean {
    return this.values.has(value)
  }

  subset(other: CustomSet): boolean {
    return [...this.values].every((value) => other.contains(value))
  }

  disjoint(other: CustomSet): boolean {
    return ![...this.values].some((value) => other.contains(value))
  }

  eql(other: CustomSet): boolean {
    return this.values.size === other.values.size && this.subset(other)
  }

  add(value: number): CustomSet {
    return new CustomSet([...this.values, value])
  }

  union(other: CustomSet): CustomSet {
    return new CustomSet([...this.values, ...other.values])
  }

  intersection(other: CustomSet): CustomSet {
    return this.filter((value) => other.contains(value))
  }

  difference(other: CustomSet): CustomSet {
    return this.filter((value) => !other.contains(value))
  }

  private filter(isKept: (value: number) => boolean): CustomSet {
    return new CustomSet([...this.values].filter(isKept))
  }
}
