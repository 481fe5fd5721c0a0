import { expectTypeOf } from 'expect-type'
import { LinkedList } from './linked-list'

function listOf<T>(...items: T[]): LinkedList<T> {
  const list = new LinkedList<T>()
  for (const item of items) list.push(item)
  return list
}

const shiftAll = <T>(list: LinkedList<T>): unknown[] =>
  Array.from({ length: list.count() }, () => list.shift())

describe('delete removes only the first match', () => {
  it('removes only the match that is nearest the front', () => {
    const train = listOf('engine', 'coal', 'salt', 'coal')
    train.delete('coal')
    expect(shiftAll(train)).toEqual(['engine', 'salt', 'coal'])
  })

  it('leaves a later match when the first is at the front', () => {
    const train = listOf('coal', 'salt', 'coal')
    train.delete('coal')
    expect(shiftAll(train)).toEqual(['salt', 'coal'])
  })
})

describe('delete matches as === does', () => {
  it('tells apart 0, the empty string and false', () => {
    const list = listOf<unknown>('', false, 0)
    list.delete(0)
    expect(shiftAll(list)).toEqual(['', false])
  })

  it('tells apart two objects that look the same', () => {
    const [first, second] = [{ load: 'coal' }, { load: 'coal' }]
    const train = listOf(first, second)
    train.delete(second)
    expect(train.pop()).toBe(first)
  })
})

describe('pop and shift return undefined for an empty list', () => {
  it('returns undefined from an empty list, which stays empty', () => {
    const train = new LinkedList<string>()
    expect(train.pop()).toBeUndefined()
    expect(train.shift()).toBeUndefined()
    expect(train.count()).toBe(0)
  })
})

describe('the types of the methods follow T', () => {
  it('returns the type of item that it holds', () => {
    const train = listOf<string>('coal', 'salt')
    const [back, front] = [train.pop(), train.shift()]
    expectTypeOf(back).not.toBeAny()
    expectTypeOf(front).not.toBeAny()
    expectTypeOf<NonNullable<typeof back>>().toEqualTypeOf<string>()
    expectTypeOf<NonNullable<typeof front>>().toEqualTypeOf<string>()
    expectTypeOf(train.count()).toEqualTypeOf<number>()
  })

  it('takes only the type of item that it holds', () => {
    const train = new LinkedList<string>()
    // @ts-expect-error a list of strings must not let you push a number
    train.push(1)
    // @ts-expect-error a list of strings must not let you unshift a number
    train.unshift(2)
    // @ts-expect-error a list of strings must not let you delete a number
    train.delete(3)
  })
})
