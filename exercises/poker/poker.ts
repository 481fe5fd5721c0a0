export function bestHands(hands: string[]): string[] {
  throw new Error('Write bestHands')
}
