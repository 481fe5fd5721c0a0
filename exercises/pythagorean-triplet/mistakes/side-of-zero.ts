// With no minFactor the search starts at 0, and finds flat triangles.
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
  const { sum, minFactor = 0, maxFactor = sum } = options
  const found: Triplet[] = []
  for (let a = minFactor; a < sum; a++) {
    for (let b = a + 1; b < sum - a; b++) {
      const c = sum - a - b
      if (a * a + b * b === c * c && c <= maxFactor) {
        found.push(new Triplet(a, b, c))
      }
    }
  }
  return found
}
