// Answers are kept by amount alone, and reused when the coins are different.

// Diagnosis: It looks as if an answer from an earlier call is used again,
// though the coins are different. Check for results that are stored outside the
// function.
const known = new Map<number, number[] | null>([[0, []]])

function fewestFor(coins: number[], amount: number): number[] | null {
  const remembered = known.get(amount)
  if (remembered !== undefined) return remembered

  let best: number[] | null = null
  for (const coin of coins) {
    const rest = coin > amount ? null : fewestFor(coins, amount - coin)
    if (rest === null) continue
    if (best === null || rest.length + 1 < best.length) best = [...rest, coin]
  }
  known.set(amount, best)
  return best
}

export function findFewestCoins(coins: number[], target: number): number[] {
  if (target < 0) throw new Error("target can't be negative")

  const paid = fewestFor(coins, target)
  if (paid === null) throw new Error("can't make target with given coins")
  return [...paid].sort((a, b) => a - b)
}
