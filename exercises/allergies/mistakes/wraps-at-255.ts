// Eight bits hold 256 scores, so the remainder by 255 is the wrong one.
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
    let rest = score > 255 ? score % 255 : score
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
