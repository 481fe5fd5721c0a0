// Known flaw: `nextStop` copies the later towns only to count them, so it gets
// slower as the route gets longer.

export type Kind = 'card' | 'letter' | 'parcel'
export type Address = { name: string; town: string; country?: string }
export type Item = {
  kind: Kind
  grams: number
  to: Address
  fragile?: boolean
  sender?: string
}

const FRAGILE_FEE = 200

export function label({ to: { name, town, country = 'UK' } }: Item): string {
  return `${name}, ${town}, ${country}`
}

/** `Omit` is a type without some of its fields. */
export function anonymous({
  sender: _sender,
  ...others
}: Item): Omit<Item, 'sender'> {
  return others
}

export function nextStop([, next, ...later]: readonly string[]): string {
  if (next === undefined) return 'Arrived'
  if (later.length === 0) return `${next} next`
  return `${next} next, then ${later.length} more`
}

export function bayFor(mark: string): string {
  const isIn = (first: string, last: string): boolean =>
    mark.length === 1 && mark >= first && mark <= last

  // Switching on `true` picks the first case whose condition holds.
  switch (true) {
    case mark === '!':
    case mark === '*':
      return 'express'
    case isIn('0', '9'):
      return 'local'
    case isIn('A', 'M'):
      return 'north'
    case isIn('N', 'Z'):
      return 'south'
    default:
      return 'desk'
  }
}

export function unreachable(value: never): never {
  throw new Error(`Unexpected value: ${value}`)
}

function parcelRate(grams: number): number {
  if (grams <= 2000) return 350
  if (grams <= 10_000) return 700
  return 1200
}

export function postage({ kind, grams, fragile = false }: Item): number {
  switch (kind) {
    case 'card':
    case 'letter':
      return grams <= 100 ? 90 : 150
    case 'parcel':
      return parcelRate(grams) + (fragile ? FRAGILE_FEE : 0)
    default:
      return unreachable(kind)
  }
}
