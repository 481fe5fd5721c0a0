export class Bowling {
  roll(pins: number): void {
    throw new Error('Write roll')
  }

  score(): number {
    throw new Error('Write score')
  }
}
