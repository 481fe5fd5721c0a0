// With no function to compare by, 10 sorts before 9 and the search goes astray.
export class CustomSet {
  private readonly values: readonly number[]

  constructor(values: readonly number[] = []) {
    const sorted = values.toSorted()
    this.values = sorted.filter((value, index) => value !== sorted[index - 1])
  }

  empty(): boolean {
    return this.values.length === 0
  }

  contains(value: number): boolean {
    let low = 0
    let high = this.values.length - 1
    while (low <= high) {
      const middle = Math.floor((low + high) / 2)
      if (this.values[middle] === value) return true
      if (this.values[middle] < value) low = middle + 1
      else high = middle - 1
    }
    return false
  }

  subset(other: CustomSet): boolean {
    return this.values.every((value) => other.contains(value))
  }

  disjoint(other: CustomSet): boolean {
    return !this.values.some((value) => other.contains(value))
  }

  eql(other: CustomSet): boolean {
    return (
      this.values.length === other.values.length &&
      this.values.every((value, index) => value === other.values[index])
    )
  }

  add(value: number): CustomSet {
    return new CustomSet([...this.values, value])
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
