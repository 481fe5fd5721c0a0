import { expectTypeOf } from 'expect-type'
import { List } from './sublist'

describe('compare changes neither list', () => {
  it('gives the same answers when the same lists are compared again', () => {
    const [short, long] = [new List(7, 5), new List(9, 7, 5, 4)]
    expect(short.compare(long)).toBe('sublist')
    expect(long.compare(short)).toBe('superlist')
    expect(short.compare(new List(7, 5))).toBe('equal')
    expect(long.compare(new List(9, 7, 5, 4))).toBe('equal')
  })

  it('can compare a list with itself', () => {
    const list = new List(9, 7, 5, 4)
    expect(list.compare(list)).toBe('equal')
  })
})

describe('the items, the parameter and the result do not have the type any', () => {
  it('neither takes nor returns any', () => {
    const list = new List(4, 7)
    expectTypeOf<ConstructorParameters<typeof List>[number]>().not.toBeAny()
    expectTypeOf(list.compare).parameter(0).not.toBeAny()
    expectTypeOf(list.compare(list)).not.toBeAny()
  })
})

describe('the type of the result names the four answers', () => {
  it('does not let a caller test for a misspelt result', () => {
    const result = new List(4).compare(new List(4, 7))
    // @ts-expect-error the result is never 'subList', so this must not compile
    expect(result === 'subList').toBe(false)
  })
})
