// Known flaw: it divides the whole `bigint` for each digit, so it gets slow on
// very long numbers.

export const AMBER = 0xffbf_0000
export const BLINK_PATTERN = 0b1010_1110
export const FILE_MODE = 0o644
export const PULSE_SECONDS = 1.25e-6
export const SERIAL_NUMBER = 72_057_594_037_927_937n

/** A colour is a number of four digits in this base. */
const LEVELS = 256
const BRIGHTEST = LEVELS - 1

const DIGITS = '0123456789abcdef'

export function pack(
  red: number,
  green: number,
  blue: number,
  white: number,
): number {
  return ((red * LEVELS + green) * LEVELS + blue) * LEVELS + white
}

export function unpack(
  colour: number,
): [red: number, green: number, blue: number, white: number] {
  // Dividing drops the places to the right. The remainder, `%`, drops the left.
  // `**` raises to a power.
  const channel = (place: number): number =>
    Math.floor(colour / LEVELS ** place) % LEVELS
  return [channel(3), channel(2), channel(1), channel(0)]
}

export function invert(colour: number): number {
  const [red, green, blue, white] = unpack(colour)
  return pack(BRIGHTEST - red, BRIGHTEST - green, BRIGHTEST - blue, white)
}

export function isOn(
  manual: boolean | undefined,
  isDark: () => boolean,
  seesMotion: () => boolean,
  hearsNoise: () => boolean,
): boolean {
  if (manual !== undefined) return manual
  if (!isDark()) return false
  return seesMotion() || hearsNoise()
}

export function readLiteral(text: string): number | bigint {
  const bare = text.replaceAll('_', '')
  return bare.endsWith('n') ? BigInt(bare.slice(0, -1)) : Number(bare)
}

function prefixOf(base: number): string {
  switch (base) {
    case 2:
      return '0b'
    case 8:
      return '0o'
    case 16:
      return '0x'
    default:
      return ''
  }
}

export function writeLiteral(value: number | bigint, base: number): string {
  const groupSize = base === 2 || base === 16 ? 4 : 3
  const suffix = typeof value === 'bigint' ? 'n' : ''

  // Each remainder is the next digit from the right. Zero has one digit too.
  let rest = BigInt(value)
  let digits = ''
  for (let count = 0; count === 0 || rest > 0n; count++) {
    if (count > 0 && count % groupSize === 0) digits = '_' + digits
    digits = DIGITS[Number(rest % BigInt(base))] + digits
    rest /= BigInt(base)
  }
  return prefixOf(base) + digits + suffix
}
