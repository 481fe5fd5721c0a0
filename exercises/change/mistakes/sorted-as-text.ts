// With no function to compare by, `sort` goes by text and puts 10 before 2.

// Diagnosis: It looks as if the coins are sorted as text, so 10 comes before 2.
// `sort()` does that unless you give it a function such as `(a, b) => a - b`.
export function findFewestCoins(coins: number[], target: number): number[] {
  if (target < 0) throw new Error("target can't be negative")

  const best: (number[] | undefined)[] = [[]]
  for (let amount = 1; amount <= target; amount++) {
    for (const coin of coins) {
      const rest = best[amount - coin]
      if (rest && rest.length + 1 < (best[amount]?.length ?? Infinity)) {
        best[amount] = [...rest, coin]
      }
    }
  }
  const paid = best[target]
  if (!paid) throw new Error("can't make target with given coins")
  return paid.sort()
}
