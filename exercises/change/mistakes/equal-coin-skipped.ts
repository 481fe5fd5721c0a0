// `<` leaves out a coin that would pay all the rest.

// Diagnosis: It looks as if a coin is not used when it is equal to the amount
// that is left. Check for `<` where you need `<=`.
export function findFewestCoins(coins: number[], target: number): number[] {
  const paid: number[] = []
  let left = target
  for (const coin of coins.toReversed()) {
    while (coin < left) {
      paid.unshift(coin)
      left -= coin
    }
  }
  return paid
}
