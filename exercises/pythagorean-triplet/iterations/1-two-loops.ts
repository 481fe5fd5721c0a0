// Known flaw: it gets slow on large sums, because it tries every pair of sides.

interface Options {
  readonly sum: number
  readonly minFactor?: number
  readonly maxFactor?: number
}

class Triplet {
  constructor(
    readonly a: number,
    readonly b: number,
    readonly c: number,
  ) {}

  toArray(): [a: number, b: number, c: number] {
    return [this.a, this.b, this.c]
  }
}

export function triplets(options: Options): Triplet[] {
  const { sum, minFactor = 1, maxFactor = sum } = options
  const found: Triplet[] = []

  // The shortest side is under a third of the sum.
  for (let a = minFactor; 3 * a < sum; a++) {
    // The middle side is under half of what is left.
    for (let b = a + 1; 2 * b < sum - a; b++) {
      const c = sum - a - b
      if (a * a + b * b === c * c && c <= maxFactor) {
        found.push(new Triplet(a, b, c))
      }
    }
  }
  return found
}
