import { expectTypeOf } from 'expect-type'
import { Bowling } from './bowling'

const NEGATIVE = new Error('Negative roll is invalid')
const TOO_MANY_PINS = new Error('Pin count exceeds pins on the lane')
const GAME_OVER = new Error('Cannot roll after game is over')

function gameAfter(...rolls: number[]): Bowling {
  const game = new Bowling()
  for (const pins of rolls) game.roll(pins)
  return game
}

const repeat = (times: number, pins: number): number[] =>
  Array.from({ length: times }, () => pins)

/** A game with nine empty frames, and these rolls after them. */
const gameInTenthFrame = (...rolls: number[]): Bowling =>
  gameAfter(...repeat(18, 0), ...rolls)

describe('a refused roll changes nothing', () => {
  it('goes on after a refused roll in the first frame', () => {
    const game = gameAfter(8)
    expect(() => game.roll(3)).toThrow(TOO_MANY_PINS)
    for (const pins of [2, 4, ...repeat(17, 0)]) game.roll(pins)
    expect(game.score()).toBe(14 + 4)
  })

  it('goes on after a refused roll in the tenth frame', () => {
    const game = gameInTenthFrame(8)
    expect(() => game.roll(3)).toThrow(TOO_MANY_PINS)
    expect(() => game.roll(-1)).toThrow(NEGATIVE)
    game.roll(1)
    expect(() => game.roll(1)).toThrow(GAME_OVER)
    expect(game.score()).toBe(9)
  })
})

describe('score can be called more than once', () => {
  it('gives the same answer twice', () => {
    const game = gameAfter(...repeat(21, 5))
    expect(game.score()).toBe(150)
    expect(game.score()).toBe(150)
  })
})

describe('after the game, every roll from 0 to 10 is told that the game is over', () => {
  it('does not matter how many pins were left', () => {
    expect(() => gameInTenthFrame(4, 3).roll(9)).toThrow(GAME_OVER)
    expect(() => gameInTenthFrame(8, 2, 7).roll(4)).toThrow(GAME_OVER)
    expect(() => gameInTenthFrame(10, 4, 3).roll(10)).toThrow(GAME_OVER)
    expect(() => gameInTenthFrame(10, 10, 9).roll(10)).toThrow(GAME_OVER)
  })
})

describe('no parameter or result has the type any', () => {
  it('does not take or return any', () => {
    const game = gameInTenthFrame(4, 3)
    expectTypeOf(game.roll).parameter(0).not.toBeAny()
    expectTypeOf(game.score()).not.toBeAny()
  })
})
