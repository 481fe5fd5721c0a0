import { expectTypeOf } from 'expect-type'
import { List } from './sublist'

describe('compare changes neither list', () => {
  it('gives the same answers again', () => {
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
