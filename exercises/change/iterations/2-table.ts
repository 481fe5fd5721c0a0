/** For each amount up to the target, the last coin of a shortest payment. */
function lastCoins(coins: readonly number[], target: number): Uint32Array {
  const lastCoin = new Uint32Array(target + 1)
  // Infinity stands for "no way": one more than it never beats anything.
  const fewest = new Float64Array(target + 1).fill(Infinity)
  fewest[0] = 0

  for (let amount = 1; amount <= target; amount++) {
    for (const coin of coins) {
      if (coin > amount) continue
      const count = fewest[amount - coin] + 1
      if (count < fewest[amount]) {
        fewest[amount] = count
        lastCoin[amount] = coin
      }
    }
  }
  return lastCoin
}

export function findFewestCoins(
  coins: readonly number[],
  target: number,
): number[] {
  if (target < 0) throw new Error("target can't be negative")

  const lastCoin = lastCoins(coins, target)
  const paid: number[] = []
  let left = target
  while (left > 0) {
    const coin = lastCoin[left]
    // The table starts as zeros, so a zero means that no coin led here.
    if (coin === 0) throw new Error("can't make target with given coins")
    paid.push(coin)
    left -= coin
  }
  return paid.sort((a, b) => a - b)
}
