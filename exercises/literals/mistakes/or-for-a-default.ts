// `||` takes `false` as no answer, so the switch cannot turn the lamp off.
export const AMBER = 0xffbf_0000
export const BLINK_PATTERN = 0b1010_1110
export const FILE_MODE = 0o644
export const PULSE_SECONDS = 1.25e-6
export const SERIAL_NUMBER = 72_057_594_037_927_937n

const RED_SHIFT = 24
const GREEN_SHIFT = 16
const BLUE_SHIFT = 8
const ONE_CHANNEL = 0xff
const ALL_BUT_WHITE = 0xffff_ff00

/** `|` and `^` give a negative number when the top bit is set. */
function unsigned(bits: number): number {
  return bits >>> 0
}

export function pack(
  red: number,
  green: number,
  blue: number,
  white: number,
): number {
  return unsigned(
    (red << RED_SHIFT) | (green << GREEN_SHIFT) | (blue << BLUE_SHIFT) | white,
  )
}

export function unpack(
  colour: number,
): [red: number, green: number, blue: number, white: number] {
  return [
    (colour >>> RED_SHIFT) & ONE_CHANNEL,
    (colour >>> GREEN_SHIFT) & ONE_CHANNEL,
    (colour >>> BLUE_SHIFT) & ONE_CHANNEL,
    colour & ONE_CHANNEL,
  ]
}

export function invert(colour: number): number {
  return unsigned(colour ^ ALL_BUT_WHITE)
}

export function isOn(
  manual: boolean | undefined,
  isDark: () => boolean,
  seesMotion: () => boolean,
  hearsNoise: () => boolean,
): boolean {
  return manual || (isDark() && (seesMotion() || hearsNoise()))
}

export function readLiteral(text: string): number | bigint {
  const bare = text.replaceAll('_', '')
  return bare.endsWith('n') ? BigInt(bare.slice(0, -1)) : Number(bare)
}

function notationOf(base: number): [prefix: string, groupSize: number] {
  switch (base) {
    case 2:
      return ['0b', 4]
    case 8:
      return ['0o', 3]
    case 16:
      return ['0x', 4]
    default:
      return ['', 3]
  }
}

function grouped(digits: string, groupSize: number): string {
  const groups: string[] = []
  for (let end = digits.length; end > 0; end -= groupSize) {
    groups.push(digits.slice(Math.max(end - groupSize, 0), end))
  }
  return groups.reverse().join('_')
}

export function writeLiteral(value: number | bigint, base: number): string {
  const [prefix, groupSize] = notationOf(base)
  const suffix = typeof value === 'bigint' ? 'n' : ''
  return prefix + grouped(value.toString(base), groupSize) + suffix
}
