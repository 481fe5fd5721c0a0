// It always takes the largest coin that fits, and so pays 6 as 1, 1 and 4.

// Diagnosis: It looks as if your code always takes the largest coin that fits.
// That can take too many coins, or leave an amount that no coin can pay.
export function findFewestCoins(coins: number[], target: number): number[] {
  if (target < 0) throw new Error("target can't be negative")

  const paid: number[] = []
  let left = target
  for (const coin of coins.reverse()) {
    while (coin <= left) {
      paid.unshift(coin)
      left -= coin
    }
  }
  if (left > 0) throw new Error("can't make target with given coins")
  return paid
}
