export function toRoman(value: number): string {
  throw new Error('Write toRoman')
}
