import { expectTypeOf } from 'expect-type'
import { triplets } from './pythagorean-triplet'

const sides = (sum: number) =>
  triplets({ sum }).map((triplet) => triplet.toArray())

describe('a triplet cannot be changed through toArray', () => {
  it('keeps its sides when the array from toArray is changed', () => {
    const [triplet] = triplets({ sum: 12 })
    Reflect.set(triplet.toArray(), 0, 99) // like array[0] = 99
    expect(triplet.toArray()).not.toContain(99)
  })
})

describe('toArray gives the sides from shortest to longest', () => {
  it('puts 5 before 12', () => {
    expect(sides(30)).toEqual([[5, 12, 13]])
  })

  it('puts the shortest side first when it is even', () => {
    expect(sides(40)).toEqual([[8, 15, 17]])
  })
})

describe('limits that contradict each other give an empty array', () => {
  it('finds none when minFactor is above maxFactor', () => {
    expect(triplets({ sum: 60, minFactor: 26, maxFactor: 10 })).toEqual([])
  })
})

describe('the options and the sides do not have the type any', () => {
  it('neither takes nor gives any', () => {
    const [triplet] = triplets({ sum: 12 })
    expectTypeOf(triplets).parameter(0).not.toBeAny()
    expectTypeOf(triplet.toArray()).not.toBeAny()
    expectTypeOf(triplet.toArray()[0]).not.toBeAny()
  })
})
