// The 256 in a score is never dropped, so it pays for every allergen below it.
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
    let rest = score
    for (let index = ALLERGENS.length - 1; index >= 0; index--) {
      if (rest >= 2 ** index) {
        this.allergens.unshift(ALLERGENS[index])
        rest -= 2 ** index
      }
    }
  }

  allergicTo(allergen: string): boolean {
    return this.allergens.includes(allergen)
  }

  list(): string[] {
    return this.allergens
  }
}
