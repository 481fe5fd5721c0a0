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

function greatestCommonDivisor(x: number, y: number): number {
  return y === 0 ? x : greatestCommonDivisor(y, x % y)
}

/** Euclid's formula. For m > n, its sides add up to scale * 2m * (m + n). */
function euclid(m: number, n: number, scale: number): Triplet {
  const across = scale * (m * m - n * n)
  const up = scale * 2 * m * n
  const longest = scale * (m * m + n * n)
  return new Triplet(Math.min(across, up), Math.max(across, up), longest)
}

function withSum(sum: number): Triplet[] {
  const found: Triplet[] = []
  for (let m = 2; 2 * m * (m + 1) <= sum; m++) {
    if (sum % (2 * m) !== 0) continue

    // Each triplet comes up exactly once if m - n is odd, and m and n have
    // no common divisor. Other pairs only repeat a multiple.
    for (let n = m - 1; n > 0; n -= 2) {
      const unscaledSum = 2 * m * (m + n)
      if (sum % unscaledSum === 0 && greatestCommonDivisor(m, n) === 1) {
        found.push(euclid(m, n, sum / unscaledSum))
      }
    }
  }
  return found
}

export function triplets(options: Options): Triplet[] {
  const { sum, minFactor = 1, maxFactor = sum } = options
  return withSum(sum)
    .filter(({ a, c }) => a >= minFactor && c <= maxFactor)
    .sort((one, other) => one.a - other.a)
}
