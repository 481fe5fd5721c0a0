// Known flaw: `rolls` is public, so a caller can add a roll that breaks the
// rules.

const PINS = 10
const FRAMES = 10

export class Bowling {
  /** Public, so that a game can be saved or shown. */
  readonly rolls: number[] = []

  roll(pins: number): void {
    if (this.isOver()) throw new Error('Cannot roll after game is over')
    if (pins < 0) throw new Error('Negative roll is invalid')
    if (pins > this.pinsStanding()) {
      throw new Error('Pin count exceeds pins on the lane')
    }
    this.rolls.push(pins)
  }

  score(): number {
    if (!this.isOver()) {
      throw new Error('Score cannot be taken until the end of the game')
    }
    let total = 0
    for (const start of this.frameStarts()) {
      const counted = this.rolls.slice(start, start + this.rollsCounted(start))
      for (const pins of counted) total += pins
    }
    return total
  }

  /** The index of the first roll of each frame that has begun. */
  private frameStarts(): number[] {
    const starts: number[] = []
    let index = 0
    while (index < this.rolls.length && starts.length < FRAMES) {
      starts.push(index)
      index += this.rolls[index] === PINS ? 1 : 2
    }
    return starts
  }

  /** With its bonus, a strike scores three rolls in a row. So does a spare. */
  private rollsCounted(start: number): number {
    const [first, second = 0] = this.rolls.slice(start, start + 2)
    return first + second >= PINS ? 3 : 2
  }

  private isOver(): boolean {
    const starts = this.frameStarts()
    if (starts.length < FRAMES) return false
    const last = starts[FRAMES - 1]
    return this.rolls.length === last + this.rollsCounted(last)
  }

  /** Plays the game again. Ten pins go up after two rolls, or when all fall. */
  private pinsStanding(): number {
    let standing = PINS
    let isSecondRoll = false
    for (const pins of this.rolls) {
      isSecondRoll = !isSecondRoll && pins < PINS
      standing = isSecondRoll ? PINS - pins : PINS
    }
    return standing
  }
}
