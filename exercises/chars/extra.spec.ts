import { measure, shorten } from './chars'

/** Counts the graphemes that any segmenter gives out while `action` runs. */
function graphemesVisitedBy(action: () => unknown): number {
  const segments = new Intl.Segmenter().segment('')
  const iterator = segments[Symbol.iterator]()
  const spies = [
    jest.spyOn(Object.getPrototypeOf(iterator), 'next'),
    jest.spyOn(Object.getPrototypeOf(segments), 'containing'),
  ]
  try {
    action()
    return spies.reduce((total, spy) => total + spy.mock.calls.length, 0)
  } finally {
    for (const spy of spies) spy.mockRestore()
  }
}

function segmentersMadeBy(action: () => unknown): number {
  const { Segmenter } = Intl
  let made = 0
  class Counted extends Segmenter {
    constructor(...args: ConstructorParameters<typeof Segmenter>) {
      super(...args)
      made++
    }
  }
  Object.assign(Intl, { Segmenter: Counted })
  try {
    action()
    return made
  } finally {
    Object.assign(Intl, { Segmenter })
  }
}

describe('shorten stops at the limit', () => {
  it('visits at most 30 graphemes to keep 10 out of 1,000', () => {
    const visited = graphemesVisitedBy(() => shorten('a'.repeat(1000), 10))
    expect(visited).toBeLessThanOrEqual(30)
  })
})

describe('shorten goes straight to the cut', () => {
  it('visits at most 30 graphemes to keep 900 out of 1,000', () => {
    const visited = graphemesVisitedBy(() => shorten('a'.repeat(1000), 900))
    expect(visited).toBeLessThanOrEqual(30)
  })
})

describe('a segmenter is made only once', () => {
  it('makes no segmenter in a second call of measure', () => {
    measure('over')
    expect(segmentersMadeBy(() => measure('out'))).toBe(0)
  })

  it('makes no segmenter in a second call of shorten', () => {
    shorten('over', 2)
    expect(segmentersMadeBy(() => shorten('out', 2))).toBe(0)
  })
})
