import { expectTypeOf } from 'expect-type'
import { findFewestCoins } from './change'

describe('no answer throws an Error with exactly the given message', () => {
  it('does so for a negative target', () => {
    const pay = () => findFewestCoins([3], -3)
    expect(pay).toThrow(/^target can't be negative$/)
    expect(pay).toThrow(Error)
  })

  it('does so for a target that the coins cannot make', () => {
    const pay = () => findFewestCoins([4, 9], 2)
    expect(pay).toThrow(/^can't make target with given coins$/)
    expect(pay).toThrow(Error)
  })
})

describe('the arguments and the result do not have the type any', () => {
  it('neither takes nor returns any', () => {
    expectTypeOf(findFewestCoins).parameter(0).not.toBeAny()
    expectTypeOf(findFewestCoins).parameter(1).not.toBeAny()
    expectTypeOf(findFewestCoins([1], 1)).not.toBeAny()
    expectTypeOf(findFewestCoins([1], 1)[0]).not.toBeAny()
  })
})
