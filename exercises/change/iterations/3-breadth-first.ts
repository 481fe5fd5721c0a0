/** A coin on top of a smaller pile. Piles share what is below, uncopied. */
type Pile = { readonly coin: number; readonly below: Pile } | null

function coinsIn(pile: Pile): number[] {
  const coins: number[] = []
  for (let top = pile; top !== null; top = top.below) coins.push(top.coin)
  return coins.sort((a, b) => a - b)
}

export function findFewestCoins(
  coins: readonly number[],
  target: number,
): number[] {
  if (target < 0) throw new Error("target can't be negative")

  // A loop over a Map also visits what is added on the way, in order. So it
  // meets every pile of one coin, then every pile of two, and so on, and the
  // first pile to reach an amount is as short as any can be.
  const piles = new Map<number, Pile>([[0, null]])
  for (const [amount, pile] of piles) {
    if (amount === target) return coinsIn(pile)

    for (const coin of coins) {
      const next = amount + coin
      if (next <= target && !piles.has(next)) {
        piles.set(next, { coin, below: pile })
      }
    }
  }
  throw new Error("can't make target with given coins")
}
