// Known flaw: it works out the whole power before it wraps, so it gets slow for
// a large exponent.

export type IntType = {
  readonly bits: number
  readonly signed: boolean
}

/** How many values the type has, which is one full turn of its dial. */
function sizeOf(type: IntType): bigint {
  return 2n ** BigInt(type.bits)
}

export function range(type: IntType): [min: bigint, max: bigint] {
  const size = sizeOf(type)
  const min = type.signed ? -size / 2n : 0n
  return [min, min + size - 1n]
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
  const [min, max] = range(type)
  const size = sizeOf(type)
  // `%` takes off the full turns, but may leave us one turn out, either way.
  const rest = value % size
  if (rest < min) return rest + size
  if (rest > max) return rest - size
  return rest
}

export function toBits(value: bigint, type: IntType): string {
  const unsigned = value < 0n ? value + sizeOf(type) : value
  return unsigned.toString(2).padStart(type.bits, '0')
}

export function wrappingPower(
  base: bigint,
  exponent: number,
  type: IntType,
): bigint {
  return wrapping(base ** BigInt(exponent), type)
}

export function toNumber(value: bigint): number | undefined {
  const limit = BigInt(Number.MAX_SAFE_INTEGER)
  return value >= -limit && value <= limit ? Number(value) : undefined
}

export function floatWidth(value: number): 32 | 64 {
  const [stored] = Float32Array.of(value)
  return stored === value ? 32 : 64
}
