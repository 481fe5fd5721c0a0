export const AMBER = 0
export const BLINK_PATTERN = 0
export const FILE_MODE = 0
export const PULSE_SECONDS = 0
export const SERIAL_NUMBER = 0

export function pack(
  red: number,
  green: number,
  blue: number,
  white: number,
): number {
  throw new Error('Write pack')
}

export function unpack(
  colour: number,
): [red: number, green: number, blue: number, white: number] {
  throw new Error('Write unpack')
}

export function invert(colour: number): number {
  throw new Error('Write invert')
}

export function isOn(
  manual: boolean | undefined,
  isDark: () => boolean,
  seesMotion: () => boolean,
  hearsNoise: () => boolean,
): boolean {
  throw new Error('Write isOn')
}

export function readLiteral(text: string): number | bigint {
  throw new Error('Write readLiteral')
}

export function writeLiteral(value: number | bigint, base: number): string {
  throw new Error('Write writeLiteral')
}
