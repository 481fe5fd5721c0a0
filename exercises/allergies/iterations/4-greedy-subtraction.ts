/** Largest first. Each value is more than all the smaller ones together. */
const ALLERGENS: readonly (readonly [name: string, value: number])[] = [
  ['cats', 128],
  ['pollen', 64],
  ['chocolate', 32],
  ['tomatoes', 16],
  ['strawberries', 8],
  ['shellfish', 4],
  ['peanuts', 2],
  ['eggs', 1],
]

const FIRST_UNKNOWN_VALUE = 256

export class Allergies {
  constructor(private readonly score: number) {}

  allergicTo(allergen: string): boolean {
    return this.list().includes(allergen)
  }

  list(): string[] {
    const names: string[] = []
    // Without the `%`, all eight values would fit into a score of 256.
    let rest = this.score % FIRST_UNKNOWN_VALUE
    for (const [name, value] of ALLERGENS) {
      if (rest >= value) {
        names.unshift(name)
        rest -= value
      }
    }
    return names
  }
}
