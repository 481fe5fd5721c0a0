// Known flaw: it multiplies once for each factor of a power, so it gets slow
// for a large exponent.

export type IntType = {
  readonly bits: number
  readonly signed: boolean
}

/** A 1 in every place that the type has. */
function maskOf(type: IntType): bigint {
  return (1n << BigInt(type.bits)) - 1n
}

/** The bit that counts as negative. An unsigned type has none. */
function signBitOf(type: IntType): bigint {
  return type.signed ? 1n << BigInt(type.bits - 1) : 0n
}

export function range(type: IntType): [min: bigint, max: bigint] {
  // The smallest has only the sign bit set, and the largest has all the others.
  const signBit = signBitOf(type)
  return [-signBit, maskOf(type) & ~signBit]
}

export function checked(value: bigint, type: IntType): bigint | undefined {
  const [min, max] = range(type)
  return value >= min && value <= max ? value : undefined
}

export function saturating(value: bigint, type: IntType): bigint {
  const [min, max] = range(type)
  if (value < min) return min
  if (value > max) return max
  return value
}

export function wrapping(value: bigint, type: IntType): bigint {
  const signBit = signBitOf(type)
  const otherBits = maskOf(type) & ~signBit
  return (value & otherBits) - (value & signBit)
}

export function toBits(value: bigint, type: IntType): string {
  return (value & maskOf(type)).toString(2).padStart(type.bits, '0')
}

export function wrappingPower(
  base: bigint,
  exponent: number,
  type: IntType,
): bigint {
  // High bits never affect the low bits of a product, so they can go at once.
  const mask = maskOf(type)
  let result = 1n
  for (let step = 0; step < exponent; step++) {
    result = (result * base) & mask
  }
  return wrapping(result, type)
}

export function toNumber(value: bigint): number | undefined {
  // Rounding never turns an unsafe integer into a safe one.
  const rounded = Number(value)
  return Number.isSafeInteger(rounded) ? rounded : undefined
}

export function floatWidth(value: number): 32 | 64 {
  return Math.fround(value) === value ? 32 : 64
}
