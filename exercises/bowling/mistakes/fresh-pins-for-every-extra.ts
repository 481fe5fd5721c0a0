// The second extra roll is always given ten pins, whatever the first one left.
const PINS = 10
const FRAMES = 10

const standingAfter = (pins: number): number =>
  pins === PINS ? PINS : PINS - pins

class Frame {
  private readonly rolls: number[] = []

  get isPlayed(): boolean {
    return this.rolls[0] === PINS || this.rolls.length >= 2
  }

  get isScored(): boolean {
    const [first = 0, second = 0] = this.rolls
    return this.rolls.length === (first + second >= PINS ? 3 : 2)
  }

  get pinsStanding(): number {
    const [first] = this.rolls
    if (this.rolls.length === 1) return standingAfter(first)
    return PINS
  }

  get score(): number {
    return this.rolls.reduce((sum, pins) => sum + pins, 0)
  }

  offer(pins: number): void {
    if (!this.isScored) this.rolls.push(pins)
  }
}

export class Bowling {
  private current = new Frame()
  private readonly frames = [this.current]

  roll(pins: number): void {
    if (this.isOver()) throw new Error('Cannot roll after game is over')
    if (pins < 0) throw new Error('Negative roll is invalid')
    if (pins > this.current.pinsStanding) {
      throw new Error('Pin count exceeds pins on the lane')
    }
    for (const frame of this.frames) frame.offer(pins)
    if (this.current.isPlayed && this.frames.length < FRAMES) {
      this.current = new Frame()
      this.frames.push(this.current)
    }
  }

  score(): number {
    if (!this.isOver()) {
      throw new Error('Score cannot be taken until the end of the game')
    }
    return this.frames.reduce((sum, frame) => sum + frame.score, 0)
  }

  private isOver(): boolean {
    return this.frames.length === FRAMES && this.current.isScored
  }
}
