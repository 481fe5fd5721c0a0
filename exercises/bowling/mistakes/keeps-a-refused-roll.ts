// The roll is stored before it is checked, so a refusal spoils the game.
const PINS = 10
const FRAMES = 10

export class Bowling {
  private readonly rolls: number[] = []

  roll(pins: number): void {
    if (this.isOver()) throw new Error('Cannot roll after game is over')
    if (pins < 0) throw new Error('Negative roll is invalid')
    const standing = this.pinsStanding()
    this.rolls.push(pins)
    if (pins > standing) throw new Error('Pin count exceeds pins on the lane')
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

  private frameStarts(): number[] {
    const starts: number[] = []
    let index = 0
    while (index < this.rolls.length && starts.length < FRAMES) {
      starts.push(index)
      index += this.rolls[index] === PINS ? 1 : 2
    }
    return starts
  }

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
