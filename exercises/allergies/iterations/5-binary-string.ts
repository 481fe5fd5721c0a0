/** The order matters: an allergen's index is the position of its digit. */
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
  /** Lowest first: 6 is '110' in binary, so its digits are '0', '1', '1'. */
  private readonly digits: readonly string[]

  constructor(score: number) {
    this.digits = [...score.toString(2)].reverse()
  }

  allergicTo(allergen: string): boolean {
    // A small score has few digits. A missing one is `undefined`, and not '1'.
    return this.digits[ALLERGENS.indexOf(allergen)] === '1'
  }

  list(): string[] {
    return ALLERGENS.filter((allergen) => this.allergicTo(allergen))
  }
}
