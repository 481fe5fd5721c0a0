import fc from 'fast-check'
import { Bowling } from './bowling'

fc.configureGlobal({ seed: 300, numRuns: 40 })

const NEGATIVE = new Error('Negative roll is invalid')
const TOO_MANY_PINS = new Error('Pin count exceeds pins on the lane')
const GAME_OVER = new Error('Cannot roll after game is over')
const TOO_EARLY = new Error('Score cannot be taken until the end of the game')
/** After the game, a roll may also be of more pins than were left. */
const OVER_OR_TOO_MANY =
  /^(Cannot roll after game is over|Pin count exceeds pins on the lane)$/

function after(...rolls: number[]): Bowling {
  const game = new Bowling()
  for (const pins of rolls) game.roll(pins)
  return game
}

const repeat = (times: number, ...rolls: number[]): number[] =>
  Array.from({ length: times }, () => rolls).flat()

const sum = (rolls: number[]): number => rolls.reduce((a, b) => a + b, 0)

/** The rolls of that many frames in which no pin falls. */
const emptyFrames = (count: number): number[] =>
  new Array<number>(2 * count).fill(0)

/** A game with nine empty frames, and these rolls after them. */
const inTenth = (...rolls: number[]): Bowling =>
  after(...emptyFrames(9), ...rolls)

describe('open frames', () => {
  it('scores 0 when no pin falls', () => {
    expect(after(...emptyFrames(10)).score()).toBe(0)
  })

  it('adds up the pins', () => {
    expect(after(...repeat(10, 4, 3)).score()).toBe(70)
  })

  it('sees no spare in ten pins across two frames', () => {
    expect(after(1, 8, 2, 4, ...emptyFrames(8)).score()).toBe(15)
  })
})

describe('spares', () => {
  it('adds the next roll, and only that', () => {
    expect(after(8, 2, 4, 3, ...emptyFrames(8)).score()).toBe(14 + 7)
  })

  it('takes its bonus from another spare', () => {
    expect(after(8, 2, 9, 1, 4, 3, ...emptyFrames(7)).score()).toBe(19 + 14 + 7)
  })

  it('counts a miss and then ten pins as a spare', () => {
    expect(after(0, 10, 4, 3, ...emptyFrames(8)).score()).toBe(14 + 7)
  })
})

describe('strikes', () => {
  it('ends the frame, and adds the next two rolls', () => {
    expect(after(10, 4, 3, ...emptyFrames(8)).score()).toBe(17 + 7)
  })

  it('takes its bonus from a spare', () => {
    expect(after(10, 8, 2, 4, 3, ...emptyFrames(7)).score()).toBe(20 + 14 + 7)
  })

  it('is the bonus for a spare', () => {
    expect(after(8, 2, 10, 4, 3, ...emptyFrames(7)).score()).toBe(20 + 17 + 7)
  })

  it('looks two frames ahead past another strike', () => {
    expect(after(10, 10, 4, 3, ...emptyFrames(7)).score()).toBe(24 + 17 + 7)
  })
})

describe('the tenth frame', () => {
  it('gives a spare one extra roll, which counts once', () => {
    expect(inTenth(8, 2, 4).score()).toBe(14)
  })

  it('gives a strike two extra rolls, which count once', () => {
    expect(inTenth(10, 4, 3).score()).toBe(17)
  })

  it('gives nothing more for clearing the pins with extra rolls', () => {
    expect(inTenth(8, 2, 10).score()).toBe(20)
    expect(inTenth(10, 8, 2).score()).toBe(20)
    expect(inTenth(10, 0, 10).score()).toBe(20)
  })

  it('sets up fresh pins after an extra strike', () => {
    expect(inTenth(10, 10, 9).score()).toBe(29)
  })

  it('lends an extra roll to a strike in the ninth', () => {
    expect(after(...emptyFrames(8), 10, 10, 4, 3).score()).toBe(24 + 17)
  })

  it('ends twelve strikes on 300', () => {
    expect(after(...repeat(12, 10)).score()).toBe(300)
  })
})

describe('a roll that cannot have happened', () => {
  it('is below 0', () => {
    expect(() => after().roll(-1)).toThrow(NEGATIVE)
    expect(() => after(4).roll(-3)).toThrow(NEGATIVE)
  })

  it('is above 10', () => {
    expect(() => after().roll(11)).toThrow(TOO_MANY_PINS)
  })

  it('is more than the first roll left', () => {
    expect(() => after(8).roll(3)).toThrow(TOO_MANY_PINS)
    expect(() => after(10, 1).roll(10)).toThrow(TOO_MANY_PINS)
    expect(() => inTenth(8).roll(3)).toThrow(TOO_MANY_PINS)
  })

  it('is an extra roll above 10', () => {
    expect(() => inTenth(8, 2).roll(11)).toThrow(TOO_MANY_PINS)
    expect(() => inTenth(10, 10).roll(12)).toThrow(TOO_MANY_PINS)
  })

  it('is more than the first extra roll left', () => {
    expect(() => inTenth(10, 8).roll(3)).toThrow(TOO_MANY_PINS)
    expect(() => inTenth(10, 1).roll(10)).toThrow(TOO_MANY_PINS)
  })

  it('comes after an open tenth frame', () => {
    expect(() => inTenth(4, 3).roll(2)).toThrow(GAME_OVER)
    expect(() => inTenth(4, 3).roll(9)).toThrow(OVER_OR_TOO_MANY)
  })

  it('comes after the extra rolls', () => {
    expect(() => inTenth(0, 10, 4).roll(0)).toThrow(GAME_OVER)
    expect(() => inTenth(10, 10, 10).roll(0)).toThrow(GAME_OVER)
  })
})

describe('asking for the score', () => {
  it('is too early before the first roll', () => {
    expect(() => after().score()).toThrow(TOO_EARLY)
  })

  it('is too early in the tenth frame', () => {
    expect(() => inTenth().score()).toThrow(TOO_EARLY)
    expect(() => inTenth(4).score()).toThrow(TOO_EARLY)
  })

  it('is too early while an extra roll is owed', () => {
    expect(() => inTenth(8, 2).score()).toThrow(TOO_EARLY)
    expect(() => inTenth(10).score()).toThrow(TOO_EARLY)
    expect(() => inTenth(10, 4).score()).toThrow(TOO_EARLY)
  })

  it('keeps two games apart', () => {
    const left = inTenth(4)
    const right = inTenth(10, 10, 10)
    left.roll(3)
    expect(left.score()).toBe(7)
    expect(right.score()).toBe(30)
  })
})

describe('every way that the tenth frame can end', () => {
  const upTo = (most: number): number[] =>
    Array.from({ length: most + 1 }, (_, pins) => pins)

  function pinsStanding([first = 0, second = 0]: number[]): number {
    return 10 - ((first + second) % 10)
  }

  /** All the ways to finish a tenth frame that starts with these rolls. */
  function endingsOf(rolls: number[]): number[][] {
    if (rolls.length === (sum(rolls) < 10 ? 2 : 3)) return [rolls]
    return upTo(pinsStanding(rolls)).flatMap((pins) =>
      endingsOf([...rolls, pins]),
    )
  }
  const endings = endingsOf([])

  /** Each tenth frame that still has a roll to come. */
  const unfinished = [
    [],
    ...upTo(10).map((first) => [first]),
    ...upTo(9).map((first) => [first, 10 - first]),
    ...upTo(10).map((second) => [10, second]),
  ]

  /** Names the rolls too, so that a failure shows which game it was. */
  function outcome(tenth: number[], action: (game: Bowling) => unknown) {
    const game = inTenth(...tenth)
    try {
      action(game)
      return { tenth, error: 'none' }
    } catch (error) {
      return { tenth, error: (error as Error).message }
    }
  }

  // These tests look for a wrong ending first, because hundreds of calls to
  // `expect` would take longer than all the games.
  it('scores the pins that fell', () => {
    const games = endings.map((tenth) => ({
      tenth,
      score: inTenth(...tenth).score(),
    }))
    const game =
      games.find(({ tenth, score }) => score !== sum(tenth)) ?? games[0]
    expect(game).toEqual({ tenth: game.tenth, score: sum(game.tenth) })
  })

  it('has no score while a roll is still to come', () => {
    for (const tenth of unfinished) {
      const actual = outcome(tenth, (game) => game.score())
      expect(actual).toEqual({ tenth, error: TOO_EARLY.message })
    }
  })

  it('refuses one pin too many on each roll', () => {
    for (const tenth of unfinished) {
      const pins = pinsStanding(tenth) + 1
      const actual = { pins, ...outcome(tenth, (game) => game.roll(pins)) }
      expect(actual).toEqual({ pins, tenth, error: TOO_MANY_PINS.message })
    }
  })

  it('refuses a roll of 0 after the last roll', () => {
    const error = GAME_OVER.message
    const games = endings.map((tenth) => outcome(tenth, (game) => game.roll(0)))
    const game = games.find((each) => each.error !== error) ?? games[0]
    expect(game).toEqual({ tenth: game.tenth, error })
  })

  it.each([1, 10])('refuses a roll of %i after the last roll', (pins) => {
    const error = expect.stringMatching(OVER_OR_TOO_MANY)
    const games = endings.map((tenth) =>
      outcome(tenth, (game) => game.roll(pins)),
    )
    const game =
      games.find((each) => !OVER_OR_TOO_MANY.test(each.error)) ?? games[0]
    expect(game).toEqual({ tenth: game.tenth, error })
  })
})

describe('any game', () => {
  /** The rolls at one set of ten pins. Strikes and spares come up often. */
  const rack = fc.oneof(
    { withCrossShrink: true },
    fc.tuple(fc.nat(9), fc.nat(9)).map(([a, b]) => [a, Math.min(b, 9 - a)]),
    fc.nat(9).map((first) => [first, 10 - first]),
    fc.constant<number[]>([10]),
  )
  const bonusRolls = (frame: number[]) =>
    sum(frame) < 10 ? 0 : 3 - frame.length

  /** Ten frames, and then the extra rolls, if any, as a list of their own. */
  const frames = fc
    .array(rack, { minLength: 12, maxLength: 12 })
    .map((racks) => {
      const extras = racks.slice(10).flat().slice(0, bonusRolls(racks[9]))
      return [...racks.slice(0, 10), ...(extras.length > 0 ? [extras] : [])]
    })

  // The frames are known here, where a solution has to find them.
  function scoreOf(frames: number[][]): number {
    const scores = frames.slice(0, 10).map((frame, index) => {
      const later = frames.slice(index + 1).flat()
      return sum(frame) + sum(later.slice(0, bonusRolls(frame)))
    })
    return sum(scores)
  }

  it('scores the sum of its frames', () => {
    fc.assert(
      fc.property(frames, (frames) => {
        expect(after(...frames.flat()).score()).toBe(scoreOf(frames))
      }),
    )
  })

  it('ends with its last roll, and no sooner', () => {
    fc.assert(
      fc.property(frames, (frames) => {
        const rolls = frames.flat()
        expect(() => after(...rolls.slice(0, -1)).score()).toThrow(TOO_EARLY)
        expect(() => after(...rolls).roll(0)).toThrow(GAME_OVER)
      }),
      { numRuns: 30 },
    )
  })

  it('refuses one pin too many in any frame', () => {
    fc.assert(
      fc.property(frames, fc.nat(9), (frames, frameIndex) => {
        const frame = frames[frameIndex]
        const before = [
          ...frames.slice(0, frameIndex).flat(),
          ...frame.slice(0, -1),
        ]
        const standing = 10 - sum(frame.slice(0, -1))
        const game = after(...before)
        expect(() => game.roll(standing + 1)).toThrow(TOO_MANY_PINS)
      }),
      { numRuns: 30 },
    )
  })
})
