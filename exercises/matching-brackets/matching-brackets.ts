export function isPaired(text: string): boolean {
  throw new Error('Write isPaired')
}
