// `const` fixes only the name, so anyone can still change the list of sizes.
export const STALL = 'Corner Cup'

export function greeting(name: string): string {
  return `Welcome to ${STALL}, ${name}!`
}

export type Size = 'small' | 'medium' | 'large'
export const SIZES: Size[] = ['small', 'medium', 'large']

export function priceOf(size: Size): number {
  // With no first value, the compiler checks that every branch gives one.
  let price: number
  if (size === 'small') {
    price = 220
  } else if (size === 'medium') {
    price = 280
  } else {
    price = 330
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
