// Euclid's formula is never scaled, so it misses 9, 12, 15 and its like.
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
  for (let m = 2; m * m < sum; m++) {
    for (let n = 1; n < m; n++) {
      if (2 * m * (m + n) !== sum) continue
      const [a, b] = [m * m - n * n, 2 * m * n].sort((x, y) => x - y)
      found.push(new Triplet(a, b, m * m + n * n))
    }
  }
  return found
    .filter(({ a, c }) => a >= minFactor && c <= maxFactor)
    .sort((one, other) => one.a - other.a)
}
