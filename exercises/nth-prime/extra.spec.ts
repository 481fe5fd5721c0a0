import { expectTypeOf } from 'expect-type'
import { nth } from './nth-prime'

describe('place 0 throws an Error with exactly the given message', () => {
  it('throws an Error, and not a string', () => {
    expect(() => nth(0)).toThrow('Prime is not possible')
    expect(() => nth(0)).toThrow(Error)
  })

  it('adds nothing to the message', () => {
    expect(() => nth(0)).toThrow(/^Prime is not possible$/)
  })
})

describe('the argument and the result do not have the type any', () => {
  it('neither takes nor returns any', () => {
    expectTypeOf(nth).parameter(0).not.toBeAny()
    expectTypeOf(nth(3)).not.toBeAny()
  })
})
