// 1. The name
export let STALL = 'Write the name here'

// 2. The greeting
export function greeting(name: string): string {
  throw new Error('Write greeting')
}

// 3. The sizes
export type Size = string
export const SIZES = ['Write the sizes here']

// 4. The prices
export function priceOf(size: Size): number {
  throw new Error('Write priceOf')
}

// 5. The bill. Why does nobody get the discount?
export function bill(order: readonly Size[], ownCups: boolean): number {
  let discount = 0
  if (ownCups) {
    let discount = 25
  }

  let total = 0
  for (const size of order) {
    total = total + priceOf(size) - discount
  }
  return total
}
