import fc from 'fast-check'
import { LinkedList } from './linked-list'

fc.configureGlobal({ seed: 1955, numRuns: 100 })

function listOf<T>(...items: T[]): LinkedList<T> {
  const list = new LinkedList<T>()
  for (const item of items) list.push(item)
  return list
}

// Each of these empties the list. A link that was left behind often shows from
// only one of the two ends.
const shiftAll = <T>(list: LinkedList<T>): unknown[] =>
  Array.from({ length: list.count() }, () => list.shift())
const popAll = <T>(list: LinkedList<T>): unknown[] =>
  Array.from({ length: list.count() }, () => list.pop())

describe('the two ends', () => {
  it('pops what was pushed', () => {
    const train = new LinkedList<string>()
    train.push('coal')
    expect(train.pop()).toBe('coal')
  })

  it('pops from the back', () => {
    const train = listOf('coal', 'salt', 'milk')
    expect([train.pop(), train.pop(), train.pop()]).toEqual([
      'milk',
      'salt',
      'coal',
    ])
  })

  it('shifts from the front', () => {
    const train = listOf('coal', 'salt', 'milk')
    expect([train.shift(), train.shift(), train.shift()]).toEqual([
      'coal',
      'salt',
      'milk',
    ])
  })

  it('unshifts at the front', () => {
    const train = listOf('coal')
    train.unshift('engine')
    expect([train.shift(), train.shift()]).toEqual(['engine', 'coal'])
  })

  it('pops what was unshifted', () => {
    const train = new LinkedList<string>()
    train.unshift('coal')
    train.unshift('engine')
    expect([train.pop(), train.pop()]).toEqual(['coal', 'engine'])
  })
})

describe('count', () => {
  it('starts at 0', () => {
    expect(new LinkedList<string>().count()).toBe(0)
  })

  it('goes up at either end', () => {
    const train = listOf('coal', 'salt')
    expect(train.count()).toBe(2)
    train.unshift('engine')
    expect(train.count()).toBe(3)
  })

  it('goes down at either end', () => {
    const train = listOf('coal', 'salt', 'milk')
    train.pop()
    expect(train.count()).toBe(2)
    train.shift()
    expect(train.count()).toBe(1)
  })
})

describe('the last item', () => {
  it('is gone from the front too after a pop', () => {
    const train = listOf('coal')
    train.pop()
    train.unshift('salt')
    expect(popAll(train)).toEqual(['salt'])
  })

  it('is gone from the back too after a shift', () => {
    const train = listOf('coal')
    train.shift()
    train.push('salt')
    expect(shiftAll(train)).toEqual(['salt'])
  })

  it('is gone from both ends after a delete', () => {
    const train = listOf('coal')
    train.delete('coal')
    expect(train.count()).toBe(0)
    train.push('salt')
    train.unshift('engine')
    expect(popAll(train)).toEqual(['salt', 'engine'])
  })
})

describe('delete', () => {
  it('closes the gap, as seen from the front', () => {
    const train = listOf('coal', 'salt', 'milk')
    train.delete('salt')
    expect(shiftAll(train)).toEqual(['coal', 'milk'])
  })

  it('closes the gap, as seen from the back', () => {
    const train = listOf('coal', 'salt', 'milk')
    train.delete('salt')
    expect(popAll(train)).toEqual(['milk', 'coal'])
  })

  it('removes the item at the front', () => {
    const train = listOf('coal', 'salt', 'milk')
    train.delete('coal')
    expect(shiftAll(train)).toEqual(['salt', 'milk'])
  })

  it('removes the item at the back', () => {
    const train = listOf('coal', 'salt', 'milk')
    train.delete('milk')
    expect(popAll(train)).toEqual(['salt', 'coal'])
  })

  it('removes one match or every match of an item that is repeated', () => {
    const train = listOf('engine', 'coal', 'coal', 'salt', 'coal')
    train.delete('coal')
    const left = shiftAll(train).join(' ')
    expect([
      'engine coal salt coal',
      'engine coal coal salt',
      'engine salt',
    ]).toContain(left)
  })

  it('does nothing when there is no match', () => {
    const train = listOf<string>('coal', 'salt')
    train.delete('gold')
    expect(shiftAll(train)).toEqual(['coal', 'salt'])
  })

  it('does nothing to an empty list', () => {
    const train = new LinkedList<string>()
    train.delete('gold')
    expect(train.count()).toBe(0)
  })

  it('does not find an item that has already left', () => {
    const train = listOf('coal', 'salt', 'milk')
    train.pop()
    train.shift()
    train.delete('milk')
    train.delete('coal')
    expect(shiftAll(train)).toEqual(['salt'])
  })
})

describe('any items', () => {
  it('holds 0, the empty string and false like other items', () => {
    expect(shiftAll(listOf<unknown>(0, '', false))).toEqual([0, '', false])
    expect(popAll(listOf<unknown>(0, '', false))).toEqual([false, '', 0])
  })

  it('deletes 0, and finds an item after it', () => {
    const list = listOf(4, 0, 7, 9)
    list.delete(7)
    list.delete(0)
    expect(shiftAll(list)).toEqual([4, 9])
  })

  it('holds objects', () => {
    const [coal, salt] = [{ load: 'coal' }, { load: 'salt' }]
    const train = listOf(coal, salt)
    train.delete(salt)
    expect(shiftAll(train)).toEqual([coal])
  })

  it('keeps two lists apart', () => {
    const up = listOf('coal', 'salt')
    const down = listOf('milk')
    expect(shiftAll(up)).toEqual(['coal', 'salt'])
    expect(shiftAll(down)).toEqual(['milk'])
  })

  it('holds hundreds', () => {
    const numbers = Array.from({ length: 300 }, (_, index) => index)
    expect(shiftAll(listOf(...numbers))).toEqual(numbers)
  })
})

describe('any calls', () => {
  const call = fc.oneof(
    {
      arbitrary: fc.tuple(
        fc.constantFrom('push', 'unshift', 'delete'),
        fc.nat(3),
      ),
      weight: 3,
    },
    { arbitrary: fc.tuple(fc.constantFrom('pop', 'shift')), weight: 1 },
  )
  const anyCalls = fc.array(call, { maxLength: 25, size: 'max' })

  type Call = ['push' | 'unshift' | 'delete', number] | ['pop' | 'shift']

  /** Makes the same calls on a list and on an array. */
  function play(calls: Call[]) {
    const list = new LinkedList<number>()
    const array: number[] = []
    const fromList: unknown[] = []
    const fromArray: unknown[] = []
    for (const call of calls) {
      if (call.length === 1) {
        if (array.length === 0) continue
        fromList.push(list[call[0]]())
        fromArray.push(array[call[0]]())
      } else {
        const [method, item] = call
        // With several matches, more than one result of a delete is right.
        const isRepeated = array.indexOf(item) !== array.lastIndexOf(item)
        if (method === 'delete' && isRepeated) continue
        list[method](item)
        if (method !== 'delete') array[method](item)
        else if (array.includes(item)) array.splice(array.indexOf(item), 1)
      }
    }
    expect({ taken: fromList, count: list.count() }).toEqual({
      taken: fromArray,
      count: array.length,
    })
    return { list, array }
  }

  it('agrees with an array, read from the front', () => {
    fc.assert(
      fc.property(anyCalls, (calls) => {
        const { list, array } = play(calls)
        expect(shiftAll(list)).toEqual(array)
      }),
    )
  })

  it('agrees with an array, read from the back', () => {
    fc.assert(
      fc.property(anyCalls, (calls) => {
        const { list, array } = play(calls)
        expect(popAll(list)).toEqual(array.toReversed())
      }),
    )
  })
})
