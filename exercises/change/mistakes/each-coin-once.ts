// `if` takes a coin once, where `while` would take it as often as it fits.

// Diagnosis: It looks as if each coin is used at most once. The machine never
// runs out of a coin, so 21 can be paid as `[7, 7, 7]`.
export function findFewestCoins(coins: number[], target: number): number[] {
  const paid: number[] = []
  let left = target
  for (const coin of coins.toReversed()) {
    if (coin <= left) {
      paid.unshift(coin)
      left -= coin
    }
  }
  return paid
}
