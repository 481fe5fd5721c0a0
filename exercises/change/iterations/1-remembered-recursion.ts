// Known flaw: a large target with a small coin overflows the call stack.

export function findFewestCoins(coins: number[], target: number): number[] {
  if (target < 0) throw new Error("target can't be negative")

  // null is worth remembering too: it means that the amount cannot be paid.
  const known = new Map<number, number[] | null>([[0, []]])

  function fewestFor(amount: number): number[] | null {
    const remembered = known.get(amount)
    if (remembered !== undefined) return remembered

    let best: number[] | null = null
    for (const coin of coins) {
      if (coin > amount) continue
      const rest = fewestFor(amount - coin)
      if (rest === null) continue
      if (best === null || rest.length + 1 < best.length) best = [...rest, coin]
    }
    known.set(amount, best)
    return best
  }

  const paid = fewestFor(target)
  if (paid === null) throw new Error("can't make target with given coins")
  return paid.sort((a, b) => a - b)
}
