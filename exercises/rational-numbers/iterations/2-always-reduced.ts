// Known flaw: a product beyond 2 ** 53 is rounded, so large parts can give a
// wrong answer.

/** Euclid's way: whatever divides `a` and `b` also divides their remainder. */
function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : greatestCommonDivisor(b, a % b)
}

/** Always in lowest terms, so equal values have equal parts. */
export class Rational {
  readonly numerator: number
  readonly denominator: number

  constructor(numerator: number, denominator: number) {
    if (denominator === 0) throw new RangeError('Cannot divide by zero')
    // A negative divisor moves the sign up to the numerator.
    const divisor =
      greatestCommonDivisor(numerator, denominator) * Math.sign(denominator)
    // Zero is set apart, because dividing it could give -0.
    this.numerator = numerator === 0 ? 0 : numerator / divisor
    this.denominator = denominator / divisor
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
