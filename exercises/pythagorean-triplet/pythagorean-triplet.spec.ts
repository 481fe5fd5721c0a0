import fc from 'fast-check'
import { triplets } from './pythagorean-triplet'

fc.configureGlobal({ seed: 345, numRuns: 40 })

interface Options {
  sum: number
  minFactor?: number
  maxFactor?: number
}

/** What `triplets` finds, with each one as an array of rising sides. */
const sides = (options: Options) =>
  triplets(options).map((triplet) =>
    [...triplet.toArray()].sort((a, b) => a - b),
  )

describe('one triplet', () => {
  it('finds the smallest of all', () => {
    expect(sides({ sum: 12 })).toEqual([[3, 4, 5]])
  })

  it('finds one whose long sides are next to each other', () => {
    expect(sides({ sum: 30 })).toEqual([[5, 12, 13]])
  })

  it('finds one whose short sides are next to each other', () => {
    expect(sides({ sum: 70 })).toEqual([[20, 21, 29]])
  })

  it('finds one whose shortest side is even', () => {
    expect(sides({ sum: 40 })).toEqual([[8, 15, 17]])
  })

  it('finds a multiple of a smaller triplet', () => {
    expect(sides({ sum: 36 })).toEqual([[9, 12, 15]])
  })

  it('finds a multiple only once', () => {
    expect(sides({ sum: 48 })).toEqual([[12, 16, 20]])
  })

  it('finds a long, thin one', () => {
    expect(sides({ sum: 992 })).toEqual([[31, 480, 481]])
  })
})

describe('no triplet', () => {
  it('finds none for a sum that is too small', () => {
    expect(sides({ sum: 1 })).toEqual([])
    expect(sides({ sum: 11 })).toEqual([])
  })

  it('does not count a side of 0', () => {
    expect(sides({ sum: 20 })).toEqual([])
  })

  it('does not count sides that are not whole', () => {
    expect(sides({ sum: 15 })).toEqual([])
    expect(sides({ sum: 18 })).toEqual([])
  })
})

describe('several triplets', () => {
  it('finds two with the same sum', () => {
    expect(sides({ sum: 60 })).toEqual([
      [10, 24, 26],
      [15, 20, 25],
    ])
  })

  it('lists them by their shortest side', () => {
    expect(sides({ sum: 240 })).toEqual([
      [15, 112, 113],
      [40, 96, 104],
      [48, 90, 102],
      [60, 80, 100],
    ])
  })
})

describe('limits on the sides', () => {
  it('leaves out a triplet with a side below minFactor', () => {
    expect(sides({ sum: 60, minFactor: 11 })).toEqual([[15, 20, 25]])
  })

  it('keeps a side that is equal to minFactor', () => {
    expect(sides({ sum: 60, minFactor: 15 })).toEqual([[15, 20, 25]])
  })

  it('holds the longest side to maxFactor too', () => {
    expect(sides({ sum: 30, maxFactor: 12 })).toEqual([])
  })

  it('keeps a side that is equal to maxFactor', () => {
    expect(sides({ sum: 60, maxFactor: 25 })).toEqual([[15, 20, 25]])
  })

  it('applies both limits at once', () => {
    expect(sides({ sum: 120, minFactor: 21, maxFactor: 60 })).toEqual([
      [24, 45, 51],
      [30, 40, 50],
    ])
    expect(sides({ sum: 120, minFactor: 2, maxFactor: 50 })).toEqual([
      [30, 40, 50],
    ])
  })

  it('takes a maxFactor that is larger than the sum', () => {
    expect(sides({ sum: 30, maxFactor: 100 })).toEqual([[5, 12, 13]])
  })

  it('forgets the limits of the call before', () => {
    expect(sides({ sum: 56, minFactor: 8 })).toEqual([])
    expect(sides({ sum: 56 })).toEqual([[7, 24, 25]])
  })
})

describe('any sum', () => {
  // Every triplet with a small sum, found without starting from the sum.
  const LARGEST_SUM = 240
  const { hypot } = Math
  const known: { sum: number; sides: number[] }[] = []
  for (let a = 1; a < LARGEST_SUM / 3; a++) {
    for (let b = a + 1; b < LARGEST_SUM / 2; b++) {
      const c = (hypot(a, b) + 0.5) | 0
      const sum = a + b + c
      if (a * a + b * b === c * c && sum <= LARGEST_SUM) {
        known.push({ sum, sides: [a, b, c] })
      }
    }
  }
  const right = ({ sum, minFactor = 1, maxFactor = sum }: Options) =>
    known
      .filter((triplet) => triplet.sum === sum)
      .map((triplet) => triplet.sides)
      .filter(([a, , c]) => a >= minFactor && c <= maxFactor)

  it('finds every triplet, and nothing else', () => {
    const sum = fc.oneof(
      fc.integer({ min: 1, max: LARGEST_SUM }),
      fc.constantFrom(...known.map(({ sum }) => sum)),
    )
    fc.assert(
      fc.property(sum, (sum) => {
        expect(sides({ sum })).toEqual(right({ sum }))
      }),
    )
  })

  it('is right when a limit is on a side or next to one', () => {
    const offset = fc.integer({ min: -1, max: 1 })
    const options = fc
      .tuple(fc.constantFrom(...known), offset, offset)
      .map(([{ sum, sides }, low, high]) => ({
        sum,
        minFactor: sides[0] + low,
        maxFactor: sides[2] + high,
      }))
    fc.assert(
      fc.property(options, (options) => {
        expect(sides({ ...options })).toEqual(right(options))
      }),
    )
  })
})
