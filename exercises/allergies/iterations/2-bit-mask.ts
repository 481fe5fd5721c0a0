/** The order matters: an allergen's index is the position of its bit. */
const ALLERGENS = [
  'eggs',
  'peanuts',
  'shellfish',
  'strawberries',
  'tomatoes',
  'chocolate',
  'pollen',
  'cats',
]

export class Allergies {
  constructor(private readonly score: number) {}

  allergicTo(allergen: string): boolean {
    return this.hasBit(ALLERGENS.indexOf(allergen))
  }

  list(): string[] {
    return ALLERGENS.filter((_, position) => this.hasBit(position))
  }

  private hasBit(position: number): boolean {
    const mask = 1 << position
    return (this.score & mask) !== 0
  }
}
