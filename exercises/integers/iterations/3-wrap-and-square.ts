export type IntType = {
  readonly bits: number
  readonly signed: boolean
}

export function range(type: IntType): [min: bigint, max: bigint] {
  // The largest value is one step round from the smallest.
  const min = type.signed ? -(2n ** BigInt(type.bits - 1)) : 0n
  return [min, wrapping(min - 1n, type)]
}

export function checked(value: bigint, type: IntType): bigint | undefined {
  return wrapping(value, type) === value ? value : undefined
}

export function saturating(value: bigint, type: IntType): bigint {
  const [min, max] = range(type)
  return checked(value, type) ?? (value < min ? min : max)
}

export function wrapping(value: bigint, type: IntType): bigint {
  return type.signed
    ? BigInt.asIntN(type.bits, value)
    : BigInt.asUintN(type.bits, value)
}

export function toBits(value: bigint, type: IntType): string {
  return BigInt.asUintN(type.bits, value).toString(2).padStart(type.bits, '0')
}

/** `x ** 10` is `(x * x) ** 5`, so one product halves the exponent. */
export function wrappingPower(
  base: bigint,
  exponent: number,
  type: IntType,
): bigint {
  if (exponent === 0) return 1n
  const square = wrapping(base * base, type)
  const evenPart = wrappingPower(square, Math.floor(exponent / 2), type)
  return exponent % 2 === 0 ? evenPart : wrapping(evenPart * base, type)
}

export function toNumber(value: bigint): number | undefined {
  // Rounding never turns an unsafe integer into a safe one.
  const rounded = Number(value)
  return Number.isSafeInteger(rounded) ? rounded : undefined
}

export function floatWidth(value: number): 32 | 64 {
  return Math.fround(value) === value ? 32 : 64
}
