// A miss and then all ten pins is a spare, but here it earns two bonus rolls.
const PINS = 10
const FRAMES = 10

interface Game {
  readonly score: number
  readonly framesPlayed: number
  readonly firstRoll: number | undefined
  readonly bonuses: readonly [next: number, afterNext: number]
}

const NEW_GAME: Game = {
  score: 0,
  framesPlayed: 0,
  firstRoll: undefined,
  bonuses: [0, 0],
}

const pinsStanding = (game: Game): number => PINS - (game.firstRoll ?? 0)

const isOver = ({ framesPlayed, bonuses: [next] }: Game): boolean =>
  framesPlayed === FRAMES && next === 0

function afterRoll(game: Game, pins: number): Game {
  const isFirst = game.firstRoll === undefined
  const isCleared = pins === pinsStanding(game)
  const endsFrame = isCleared || !isFirst
  const firstRoll = endsFrame ? undefined : pins
  const [next, afterNext] = game.bonuses
  const withBonus = game.score + pins * next

  if (game.framesPlayed === FRAMES) {
    return {
      score: withBonus,
      framesPlayed: FRAMES,
      firstRoll,
      bonuses: [afterNext, 0],
    }
  }
  return {
    score: withBonus + pins,
    framesPlayed: game.framesPlayed + (endsFrame ? 1 : 0),
    firstRoll,
    bonuses: [afterNext + (isCleared ? 1 : 0), pins === PINS ? 1 : 0],
  }
}

export class Bowling {
  private game = NEW_GAME

  roll(pins: number): void {
    if (isOver(this.game)) throw new Error('Cannot roll after game is over')
    if (pins < 0) throw new Error('Negative roll is invalid')
    if (pins > pinsStanding(this.game)) {
      throw new Error('Pin count exceeds pins on the lane')
    }
    this.game = afterRoll(this.game, pins)
  }

  score(): number {
    if (!isOver(this.game)) {
      throw new Error('Score cannot be taken until the end of the game')
    }
    return this.game.score
  }
}
