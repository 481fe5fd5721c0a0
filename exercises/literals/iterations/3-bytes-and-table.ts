export const AMBER = 0xffbf_0000
export const BLINK_PATTERN = 0b1010_1110
export const FILE_MODE = 0o644
export const PULSE_SECONDS = 1.25e-6
export const SERIAL_NUMBER = 72_057_594_037_927_937n

// Which byte of a colour each channel is. A `DataView` puts the top one first.
const RED = 0
const GREEN = 1
const BLUE = 2
const WHITE = 3

/** Four bytes to work in. Each function writes all four before it reads any. */
const bytes = new DataView(new ArrayBuffer(4))

const NOTATIONS = {
  2: { prefix: '0b', groupSize: 4 },
  8: { prefix: '0o', groupSize: 3 },
  10: { prefix: '', groupSize: 3 },
  16: { prefix: '0x', groupSize: 4 },
} as const

/** The keys of the table: `2 | 8 | 10 | 16`. */
type Base = keyof typeof NOTATIONS

export function pack(
  red: number,
  green: number,
  blue: number,
  white: number,
): number {
  bytes.setUint8(RED, red)
  bytes.setUint8(GREEN, green)
  bytes.setUint8(BLUE, blue)
  bytes.setUint8(WHITE, white)
  return bytes.getUint32(0)
}

export function unpack(
  colour: number,
): [red: number, green: number, blue: number, white: number] {
  bytes.setUint32(0, colour)
  return [
    bytes.getUint8(RED),
    bytes.getUint8(GREEN),
    bytes.getUint8(BLUE),
    bytes.getUint8(WHITE),
  ]
}

export function invert(colour: number): number {
  const [red, green, blue, white] = unpack(colour)
  // `~` flips 32 bits, but a byte keeps only the lowest eight of them.
  return pack(~red, ~green, ~blue, white)
}

export function isOn(
  manual: boolean | undefined,
  isDark: () => boolean,
  seesMotion: () => boolean,
  hearsNoise: () => boolean,
): boolean {
  return manual ?? (isDark() && (seesMotion() || hearsNoise()))
}

export function readLiteral(text: string): number | bigint {
  const bare = text.replaceAll('_', '')
  return bare.endsWith('n') ? BigInt(bare.slice(0, -1)) : Number(bare)
}

function grouped(digits: string, groupSize: number): string {
  const groups: string[] = []
  for (let end = digits.length; end > 0; end -= groupSize) {
    groups.push(digits.slice(Math.max(end - groupSize, 0), end))
  }
  return groups.reverse().join('_')
}

export function writeLiteral(value: number | bigint, base: Base): string {
  const { prefix, groupSize } = NOTATIONS[base]
  const suffix = typeof value === 'bigint' ? 'n' : ''
  return prefix + grouped(value.toString(base), groupSize) + suffix
}
