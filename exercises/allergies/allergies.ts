export class Allergies {
  constructor(score: number) {
    throw new Error('Write the constructor')
  }

  allergicTo(allergen: string): boolean {
    throw new Error('Write allergicTo')
  }

  list(): string[] {
    throw new Error('Write list')
  }
}
