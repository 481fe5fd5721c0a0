export const STALL = 'Corner Cup'

export function greeting(name: string): string {
  return `Welcome to ${STALL}, ${name}!`
}

export type Size = 'small' | 'medium' | 'large'
export const SIZES = ['small', 'medium', 'large'] as const

// A Record needs a number for every Size, so no price can be forgotten.
const PRICES: Record<Size, number> = { small: 220, medium: 280, large: 330 }
const OWN_CUP_DISCOUNT = 25

export function priceOf(size: Size): number {
  return PRICES[size]
}

export function bill(order: readonly Size[], ownCups: boolean): number {
  // `a ? b : c` is b if a is true, and c if not.
  const discount = ownCups ? OWN_CUP_DISCOUNT : 0

  let total = 0
  for (const size of order) {
    total += priceOf(size) - discount
  }
  return total
}
