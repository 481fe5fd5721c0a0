import { grouped } from '../../base/words'

/** Two significant digits: a benchmark on a shared machine is worth no more. */
export const rough = (value: number): string => grouped(Number(value.toPrecision(2)))

function scaled(value: number, units: readonly string[]): string {
  const step = Math.min(
    Math.max(Math.floor(Math.log10(Number(value.toPrecision(2))) / 3), 0),
    units.length - 1,
  )
  return `${rough(value / 1000 ** step)} ${units[step]}`
}

export const duration = (nanoseconds: number): string =>
  scaled(nanoseconds, ['ns', 'µs', 'ms', 's'])
export const byteSize = (bytes: number): string => scaled(Math.round(bytes), ['bytes', 'kB', 'MB'])
export const times = (ratio: number): string => `${rough(ratio)}×`

/** "flat", "linear" or "size^1.5": what a measured exponent is close to. */
export function growthName(exponent: number): string {
  const name = ['flat', 'linear', 'quadratic', 'cubic'][Math.max(0, Math.round(exponent))]
  const isClose = Math.abs(Math.max(exponent, 0) - Math.round(Math.max(exponent, 0))) < 0.3
  return name !== undefined && isClose ? name : `size^${exponent.toFixed(1)}`
}
