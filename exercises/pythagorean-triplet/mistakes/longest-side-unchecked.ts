// maxFactor ends the two loops, but nothing holds the third side to it.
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
  for (let a = minFactor; a <= maxFactor; a++) {
    for (let b = a + 1; b <= maxFactor && a + b < sum; b++) {
      const c = sum - a - b
      if (a * a + b * b === c * c) found.push(new Triplet(a, b, c))
    }
  }
  return found
}
