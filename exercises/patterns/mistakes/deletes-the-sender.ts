// A second name is not a copy, so the caller's item loses its sender too.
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

export function label(item: Item): string {
  // `??` gives its right side when the left is missing.
  return `${item.to.name}, ${item.to.town}, ${item.to.country ?? 'UK'}`
}

export function anonymous(item: Item): Item {
  const copy = item
  delete copy.sender
  return copy
}

export function nextStop(route: readonly string[]): string {
  if (route.length < 2) return 'Arrived'
  if (route.length === 2) return `${route[1]} next`
  return `${route[1]} next, then ${route.length - 2} more`
}

export function bayFor(mark: string): string {
  if (mark.length !== 1) return 'desk'
  if (mark === '!' || mark === '*') return 'express'
  if (mark >= '0' && mark <= '9') return 'local'
  if (mark >= 'A' && mark <= 'M') return 'north'
  if (mark >= 'N' && mark <= 'Z') return 'south'
  return 'desk'
}

export function unreachable(value: never): never {
  throw new Error(`Unexpected value: ${value}`)
}

export function postage(item: Item): number {
  if (item.kind === 'card' || item.kind === 'letter') {
    return item.grams <= 100 ? 90 : 150
  }
  if (item.kind === 'parcel') {
    const fee = item.fragile ? FRAGILE_FEE : 0
    if (item.grams <= 2000) return 350 + fee
    if (item.grams <= 10_000) return 700 + fee
    return 1200 + fee
  }
  return unreachable(item.kind)
}
