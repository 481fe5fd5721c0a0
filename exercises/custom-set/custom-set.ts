export class CustomSet {
  constructor(values: readonly number[] = []) {
    throw new Error('Write the constructor')
  }

  empty(): boolean {
    throw new Error('Write empty')
  }

  contains(value: number): boolean {
    throw new Error('Write contains')
  }

  subset(other: CustomSet): boolean {
    throw new Error('Write subset')
  }

  disjoint(other: CustomSet): boolean {
    throw new Error('Write disjoint')
  }

  eql(other: CustomSet): boolean {
    throw new Error('Write eql')
  }

  add(value: number): CustomSet {
    throw new Error('Write add')
  }

  union(other: CustomSet): CustomSet {
    throw new Error('Write union')
  }

  intersection(other: CustomSet): CustomSet {
    throw new Error('Write intersection')
  }

  difference(other: CustomSet): CustomSet {
    throw new Error('Write difference')
  }
}
