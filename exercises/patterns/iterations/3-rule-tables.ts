export type Kind = 'card' | 'letter' | 'parcel'
export type Address = { name: string; town: string; country?: string }
export type Item = {
  kind: Kind
  grams: number
  to: Address
  fragile?: boolean
  sender?: string
}

export function label({ to }: Item): string {
  const { name, town, country = 'UK' } = to
  return `${name}, ${town}, ${country}`
}

/** `Omit` is a type without some of its fields. */
export function anonymous(item: Item): Omit<Item, 'sender'> {
  const { sender: _sender, ...others } = item
  return others
}

export function nextStop(route: readonly string[]): string {
  // No rest part: it would copy the towns, only to count them.
  const [, next] = route
  if (next === undefined) return 'Arrived'
  const later = route.length - 2
  return later === 0 ? `${next} next` : `${next} next, then ${later} more`
}

type Bay = 'local' | 'north' | 'south' | 'express' | 'desk'
type BayRule = readonly [first: string, last: string, bay: Bay]

const BAY_RULES: readonly BayRule[] = [
  ['0', '9', 'local'],
  ['A', 'M', 'north'],
  ['N', 'Z', 'south'],
  ['!', '!', 'express'],
  ['*', '*', 'express'],
]

export function bayFor(mark: string): Bay {
  if (mark.length !== 1) return 'desk'
  for (const [first, last, bay] of BAY_RULES) {
    if (mark >= first && mark <= last) return bay
  }
  return 'desk'
}

export function unreachable(value: never): never {
  throw new Error(`Unexpected value: ${value}`)
}

type Tariff = {
  /** From light to heavy. The first that fits is the one that counts. */
  readonly bands: readonly (readonly [upToGrams: number, pence: number])[]
  readonly aboveAllBands: number
  readonly fragileFee: number
}

const FLAT_TARIFF: Tariff = {
  bands: [[100, 90]],
  aboveAllBands: 150,
  fragileFee: 0,
}

const PARCEL_TARIFF: Tariff = {
  bands: [
    [2000, 350],
    [10_000, 700],
  ],
  aboveAllBands: 1200,
  fragileFee: 200,
}

function tariffFor(kind: Kind): Tariff {
  switch (kind) {
    case 'card':
    case 'letter':
      return FLAT_TARIFF
    case 'parcel':
      return PARCEL_TARIFF
    default:
      return unreachable(kind)
  }
}

export function postage({ kind, grams, fragile = false }: Item): number {
  const { bands, aboveAllBands, fragileFee } = tariffFor(kind)
  const fee = fragile ? fragileFee : 0
  for (const [upToGrams, pence] of bands) {
    if (grams <= upToGrams) return pence + fee
  }
  return aboveAllBands + fee
}
