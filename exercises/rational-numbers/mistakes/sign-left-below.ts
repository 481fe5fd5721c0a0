// Nothing moves the sign up, so a denominator can stay negative.
/** Euclid's way: whatever divides `a` and `b` also divides their remainder. */
function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : greatestCommonDivisor(b, a % b)
}

export class Rational {
  readonly numerator: number
  readonly denominator: number

  constructor(numerator: number, denominator: number) {
    if (denominator === 0) throw new RangeError('Cannot divide by zero')
    const divisor = greatestCommonDivisor(numerator, denominator)
    // Zero is set apart, because dividing it could give -0.
    this.numerator = numerator === 0 ? 0 : numerator / divisor
    this.denominator = numerator === 0 ? 1 : denominator / divisor
  }

  reduce(): Rational {
    return this
  }

  add(other: Rational): Rational {
    return new Rational(
      this.numerator * other.denominator + other.numerator * this.denominator,
      this.denominator * other.denominator,
    )
  }

  sub(other: Rational): Rational {
    return this.add(new Rational(-other.numerator, other.denominator))
  }

  mul(other: Rational): Rational {
    return new Rational(
      this.numerator * other.numerator,
      this.denominator * other.denominator,
    )
  }

  div(other: Rational): Rational {
    return this.mul(other.reciprocal())
  }

  abs(): Rational {
    return new Rational(Math.abs(this.numerator), this.denominator)
  }

  exprational(exponent: number): Rational {
    if (exponent < 0) return this.reciprocal().exprational(-exponent)
    return new Rational(
      this.numerator ** exponent,
      this.denominator ** exponent,
    )
  }

  expreal(base: number): number {
    // The root comes first, so that no step is much larger than the result.
    return (base ** (1 / this.denominator)) ** this.numerator
  }

  private reciprocal(): Rational {
    return new Rational(this.denominator, this.numerator)
  }
}
