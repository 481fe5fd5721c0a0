export class InvalidInputError extends Error {}

export class Robot {
  get bearing(): string {
    throw new Error('Write bearing')
  }

  get coordinates(): [x: number, y: number] {
    throw new Error('Write coordinates')
  }

  place(placement: { x: number; y: number; direction: string }): void {
    throw new Error('Write place')
  }

  evaluate(route: string): void {
    throw new Error('Write evaluate')
  }
}
