// Known flaw: it gets slow on large parts, and rounds a product beyond 2 ** 53.

/** Tries every candidate, from the largest that could divide both. */
function greatestCommonDivisor(a: number, b: number): number {
  let candidate = Math.min(a, b)
  while (candidate > 1 && (a % candidate !== 0 || b % candidate !== 0)) {
    candidate--
  }
  return candidate
}

export class Rational {
  numerator: number
  denominator: number

  constructor(numerator: number, denominator: number) {
    this.numerator = numerator
    this.denominator = denominator
  }

  reduce(): Rational {
    // This also catches -0.
    if (this.numerator === 0) return new Rational(0, 1)
    const top = Math.abs(this.numerator)
    const bottom = Math.abs(this.denominator)
    const sign = Math.sign(this.numerator) * Math.sign(this.denominator)
    const divisor = greatestCommonDivisor(top, bottom)
    return new Rational((sign * top) / divisor, bottom / divisor)
  }

  add(other: Rational): Rational {
    return new Rational(
      this.numerator * other.denominator + other.numerator * this.denominator,
      this.denominator * other.denominator,
    ).reduce()
  }

  sub(other: Rational): Rational {
    return this.add(new Rational(-other.numerator, other.denominator))
  }

  mul(other: Rational): Rational {
    return new Rational(
      this.numerator * other.numerator,
      this.denominator * other.denominator,
    ).reduce()
  }

  div(other: Rational): Rational {
    return this.mul(new Rational(other.denominator, other.numerator))
  }

  abs(): Rational {
    return new Rational(
      Math.abs(this.numerator),
      Math.abs(this.denominator),
    ).reduce()
  }

  exprational(exponent: number): Rational {
    const { numerator, denominator } = this.reduce()
    const top = numerator ** Math.abs(exponent)
    const bottom = denominator ** Math.abs(exponent)
    const power =
      exponent < 0 ? new Rational(bottom, top) : new Rational(top, bottom)
    return power.reduce()
  }

  expreal(base: number): number {
    // The root comes first, so that no step is much larger than the result.
    const { numerator, denominator } = this.reduce()
    return (base ** (1 / denominator)) ** numerator
  }
}
