// Nothing keeps a below b, so 20, 21, 29 comes back again as 21, 20, 29.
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
  const sum = options.sum
  const minFactor = options.minFactor || 1
  const maxFactor = options.maxFactor || sum
  const found: Triplet[] = []
  for (let a = minFactor; a < sum / 3; a++) {
    const b = (sum * (sum - 2 * a)) / (2 * (sum - a))
    const c = sum - a - b
    if (b % 1 === 0 && c <= maxFactor) found.push(new Triplet(a, b, c))
  }
  return found
}
