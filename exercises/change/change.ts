export function findFewestCoins(coins: number[], target: number): number[] {
  throw new Error('Write findFewestCoins')
}
