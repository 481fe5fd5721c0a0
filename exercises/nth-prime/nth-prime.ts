export function nth(n: number): number {
  throw new Error('Write nth')
}
