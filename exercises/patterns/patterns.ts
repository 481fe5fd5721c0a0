export type Kind = 'card' | 'letter' | 'parcel'
export type Address = { name: string; town: string; country?: string }
export type Item = {
  kind: Kind
  grams: number
  to: Address
  fragile?: boolean
  sender?: string
}

export function label(item: Item): string {
  throw new Error('Write label')
}

export function anonymous(item: Item): Item {
  throw new Error('Write anonymous')
}

export function nextStop(route: readonly string[]): string {
  throw new Error('Write nextStop')
}

export function bayFor(mark: string): string {
  throw new Error('Write bayFor')
}

// `unknown` allows any value. Both of these types are yours to change.
export function unreachable(value: unknown): unknown {
  throw new Error('Write unreachable')
}

export function postage(item: Item): number {
  throw new Error('Write postage')
}
