export class Rational {
  readonly numerator: number
  readonly denominator: number

  constructor(numerator: number, denominator: number) {
    throw new Error('Write the constructor')
  }

  reduce(): Rational {
    throw new Error('Write reduce')
  }

  add(other: Rational): Rational {
    throw new Error('Write add')
  }

  sub(other: Rational): Rational {
    throw new Error('Write sub')
  }

  mul(other: Rational): Rational {
    throw new Error('Write mul')
  }

  div(other: Rational): Rational {
    throw new Error('Write div')
  }

  abs(): Rational {
    throw new Error('Write abs')
  }

  exprational(exponent: number): Rational {
    throw new Error('Write exprational')
  }

  expreal(base: number): number {
    throw new Error('Write expreal')
  }
}
