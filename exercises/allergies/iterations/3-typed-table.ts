const MASKS = {
  eggs: 0b0000_0001,
  peanuts: 0b0000_0010,
  shellfish: 0b0000_0100,
  strawberries: 0b0000_1000,
  tomatoes: 0b0001_0000,
  chocolate: 0b0010_0000,
  pollen: 0b0100_0000,
  cats: 0b1000_0000,
} as const

/** `'eggs' | 'peanuts' | …`, read off the table so that they cannot differ. */
export type Allergen = keyof typeof MASKS

// `Object.keys` promises only strings, since an object may have more keys than
// its type shows. This one has not, and its keys come in the order written.
const ALLERGENS = Object.keys(MASKS) as readonly Allergen[]

export class Allergies {
  constructor(private readonly score: number) {}

  allergicTo(allergen: Allergen): boolean {
    return (this.score & MASKS[allergen]) !== 0
  }

  list(): Allergen[] {
    return ALLERGENS.filter((allergen) => this.allergicTo(allergen))
  }
}
