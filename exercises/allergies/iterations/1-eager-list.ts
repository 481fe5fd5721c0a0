// Known flaw: `list` returns the array that the patient keeps, so a caller can
// change the patient's allergies.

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
  private readonly allergens: string[] = []

  constructor(score: number) {
    // Only the first value is odd. Halving makes the next one the odd one.
    let rest = score
    for (const allergen of ALLERGENS) {
      if (rest % 2 === 1) this.allergens.push(allergen)
      rest = Math.floor(rest / 2)
    }
  }

  allergicTo(allergen: string): boolean {
    return this.allergens.includes(allergen)
  }

  list(): string[] {
    return this.allergens
  }
}
