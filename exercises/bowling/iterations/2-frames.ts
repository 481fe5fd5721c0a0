const PINS = 10
const FRAMES = 10

/** The pins that are left after a first roll, or ten fresh ones. */
const standingAfter = (pins: number): number =>
  pins === PINS ? PINS : PINS - pins

/** Collects the rolls that it scores: its own, and then any bonus. */
class Frame {
  private readonly rolls: number[] = []

  /** The player has had every roll at this frame's ten pins. */
  get isPlayed(): boolean {
    return this.rolls[0] === PINS || this.rolls.length >= 2
  }

  /** A strike or a spare scores three rolls, and an open frame two. */
  get isScored(): boolean {
    const [first = 0, second = 0] = this.rolls
    return this.rolls.length === (first + second >= PINS ? 3 : 2)
  }

  /** For the next roll that it scores. In the tenth, that may be an extra. */
  get pinsStanding(): number {
    const [first, second] = this.rolls
    if (this.rolls.length === 1) return standingAfter(first)
    if (this.rolls.length === 2 && first === PINS) return standingAfter(second)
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
