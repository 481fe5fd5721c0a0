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

/**
 * The only b that makes a right angle with this a. It may be a fraction.
 *
 * With rest = b + c, the rule a² = c² - b² becomes a² = (c - b) * rest.
 * That gives c - b, and taking it from the rest leaves twice b.
 */
function otherShortSide(a: number, sum: number): number {
  const rest = sum - a
  return (rest * rest - a * a) / (2 * rest)
}

export function triplets(options: Options): Triplet[] {
  const { sum, minFactor = 1, maxFactor = sum } = options
  const found: Triplet[] = []

  // The shortest side is under a third of the sum.
  for (let a = minFactor; 3 * a < sum; a++) {
    const b = otherShortSide(a, sum)
    const c = sum - a - b
    if (Number.isInteger(b) && a < b && c <= maxFactor) {
      found.push(new Triplet(a, b, c))
    }
  }
  return found
}
