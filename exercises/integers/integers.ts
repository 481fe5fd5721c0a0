export type IntType = {
  readonly bits: number
  readonly signed: boolean
}

export function range(type: IntType): [min: bigint, max: bigint] {
  throw new Error('Write range')
}

export function checked(value: bigint, type: IntType): bigint | undefined {
  throw new Error('Write checked')
}

export function saturating(value: bigint, type: IntType): bigint {
  throw new Error('Write saturating')
}

export function wrapping(value: bigint, type: IntType): bigint {
  throw new Error('Write wrapping')
}

export function toBits(value: bigint, type: IntType): string {
  throw new Error('Write toBits')
}

export function wrappingPower(
  base: bigint,
  exponent: number,
  type: IntType,
): bigint {
  throw new Error('Write wrappingPower')
}

export function toNumber(value: bigint): number | undefined {
  throw new Error('Write toNumber')
}

export function floatWidth(value: number): 32 | 64 {
  throw new Error('Write floatWidth')
}
