export const STALL = 'Corner Cup'

export function greeting(name: string): string {
  return `Welcome to ${STALL}, ${name}!`
}

export const SIZES = ['small', 'medium', 'large'] as const
const PRICES = { small: 220, medium: 280, large: 330 } as const
const OWN_CUP_DISCOUNT = 25

/** Any item of SIZES: 'small' | 'medium' | 'large'. */
export type Size = (typeof SIZES)[number]

/** Any value in PRICES: 220 | 280 | 330. A size with no price fails here. */
type Price = (typeof PRICES)[Size]

export function priceOf(size: Size): Price {
  return PRICES[size]
}

export function bill(order: readonly Size[], ownCups: boolean): number {
  // `reduce` carries the running sum, so no binding here ever changes.
  const fullPrice = order.reduce((sum, size) => sum + priceOf(size), 0)
  const discount = ownCups ? OWN_CUP_DISCOUNT * order.length : 0
  return fullPrice - discount
}
