// Binary text starts with the highest bit, but the table with the lowest.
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
    return this.score.toString(2)[position] === '1'
  }
}
