export function answer(question: string): number {
  throw new Error('Write answer')
}
