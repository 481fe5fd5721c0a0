function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value
}

/** Euclid's way, as a loop: long parts take more steps than the stack holds. */
function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  let divisor = a
  let rest = b
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest]
  return magnitude(divisor)
}

/** Refuses to round, since a rounded part would be a different fraction. */
function exactNumber(part: bigint): number {
  const value = Number(part)
  if (!Number.isSafeInteger(value)) {
    throw new RangeError(`${part} is too large for a number`)
  }
  return value
}

/** Always in lowest terms, and exact however long its parts grow. */
export class Rational {
  private readonly top: bigint
  private readonly bottom: bigint

  constructor(numerator: number | bigint, denominator: number | bigint) {
    // `BigInt` throws at a fraction or `NaN`, and turns -0 into 0.
    const top = BigInt(numerator)
    const bottom = BigInt(denominator)
    if (bottom === 0n) throw new RangeError('Cannot divide by zero')
    const sign = bottom < 0n ? -1n : 1n
    const divisor = greatestCommonDivisor(top, bottom) * sign
    this.top = top / divisor
    this.bottom = bottom / divisor
  }

  get numerator(): number {
    return exactNumber(this.top)
  }

  get denominator(): number {
    return exactNumber(this.bottom)
  }

  reduce(): Rational {
    return this
  }

  add(other: Rational): Rational {
    return new Rational(
      this.top * other.bottom + other.top * this.bottom,
      this.bottom * other.bottom,
    )
  }

  sub(other: Rational): Rational {
    return this.add(new Rational(-other.top, other.bottom))
  }

  mul(other: Rational): Rational {
    return new Rational(this.top * other.top, this.bottom * other.bottom)
  }

  div(other: Rational): Rational {
    return this.mul(other.reciprocal())
  }

  abs(): Rational {
    return new Rational(magnitude(this.top), this.bottom)
  }

  exprational(exponent: number): Rational {
    if (exponent < 0) return this.reciprocal().exprational(-exponent)
    const power = BigInt(exponent)
    return new Rational(this.top ** power, this.bottom ** power)
  }

  expreal(base: number): number {
    // The root comes first, so that no step is much larger than the result.
    return (base ** (1 / this.denominator)) ** this.numerator
  }

  private reciprocal(): Rational {
    return new Rational(this.bottom, this.top)
  }
}
