// A first value of 0 hides the missing branch, so a large drink is free.
export const STALL = 'Corner Cup'

export function greeting(name: string): string {
  return `Welcome to ${STALL}, ${name}!`
}

export type Size = 'small' | 'medium' | 'large'
export const SIZES: readonly Size[] = ['small', 'medium', 'large']

export function priceOf(size: Size): number {
  let price = 0
  if (size === 'small') {
    price = 220
  } else if (size === 'medium') {
    price = 280
  }
  return price
}

const OWN_CUP_DISCOUNT = 25

export function bill(order: readonly Size[], ownCups: boolean): number {
  let discount = 0
  if (ownCups) {
    discount = OWN_CUP_DISCOUNT
  }

  let total = 0
  for (const size of order) {
    total = total + priceOf(size) - discount
  }
  return total
}
