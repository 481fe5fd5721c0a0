export function findFewestCoins(coins: number[], target: number): number[] {
  const paid: number[] = []
  let left = target
  for (const coin of coins.toReversed()) {
    while (coin <= left) {
      paid.unshift(coin)
      left -= coin
    }
  }
  return paid
}
