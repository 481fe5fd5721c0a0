// It backs out of dead ends, but the first way that works may not be shortest.

// Diagnosis: It looks as if your code prefers large coins, even when other
// coins give a shorter answer. The first way that works may not be the
// shortest, so compare the ways.
function pay(coins: number[], amount: number): number[] | null {
  if (amount === 0) return []
  if (amount < 0 || coins.length === 0) return null

  const largest = coins[coins.length - 1]
  const rest = pay(coins, amount - largest)
  return rest === null ? pay(coins.slice(0, -1), amount) : [...rest, largest]
}

export function findFewestCoins(coins: number[], target: number): number[] {
  if (target < 0) throw new Error("target can't be negative")

  const paid = pay(coins, target)
  if (paid === null) throw new Error("can't make target with given coins")
  return paid
}
