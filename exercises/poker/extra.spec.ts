import { expectTypeOf } from 'expect-type'
import { bestHands } from './poker'

describe('the array of hands may be readonly', () => {
  it('accepts a readonly array', () => {
    const hands: readonly string[] = ['KC JD 8H 6S 3C', 'AC JD 8H 6S 3C']
    expect(bestHands(hands)).toEqual(['AC JD 8H 6S 3C'])
  })
})

describe('identical hands each count as a winner', () => {
  it('returns the same hand twice if it came twice', () => {
    const hand = 'KC JD 8H 6S 3C'
    expect(bestHands([hand, hand])).toEqual([hand, hand])
  })
})

describe('the argument and the result do not have the type any', () => {
  it('neither takes nor returns any', () => {
    expectTypeOf(bestHands).parameter(0).not.toBeAny()
    expectTypeOf(bestHands(['9C 2D KH 4S 7C'])[0]).not.toBeAny()
  })
})
