import fc from 'fast-check'
import { Allergies } from './allergies'

fc.configureGlobal({ seed: 255, numRuns: 50 })

describe('allergicTo', () => {
  it('is false for a score of 0', () => {
    expect(new Allergies(0).allergicTo('eggs')).toBeFalsy()
  })

  it('finds the lowest value', () => {
    expect(new Allergies(1).allergicTo('eggs')).toBeTruthy()
  })

  it('finds a value in the middle', () => {
    expect(new Allergies(16).allergicTo('tomatoes')).toBeTruthy()
  })

  it('finds the highest value', () => {
    expect(new Allergies(128).allergicTo('cats')).toBeTruthy()
  })

  it('finds each part of a sum', () => {
    expect(new Allergies(36).allergicTo('shellfish')).toBeTruthy()
    expect(new Allergies(36).allergicTo('chocolate')).toBeTruthy()
  })

  it('is false for a value that fits in the score but is no part of it', () => {
    expect(new Allergies(36).allergicTo('strawberries')).toBeFalsy()
  })

  it('is false for the one value that is missing', () => {
    expect(new Allergies(255 - 64).allergicTo('pollen')).toBeFalsy()
  })
})

describe('list', () => {
  it('is empty for a score of 0', () => {
    expect(new Allergies(0).list()).toEqual([])
  })

  it('has one name for one value', () => {
    expect(new Allergies(32).list()).toEqual(['chocolate'])
  })

  it('has neighbours in the table', () => {
    expect(new Allergies(24).list()).toEqual(['strawberries', 'tomatoes'])
  })

  it('has both ends of the table', () => {
    expect(new Allergies(129).list()).toEqual(['eggs', 'cats'])
  })

  it('follows the table, not the alphabet', () => {
    expect(new Allergies(70).list()).toEqual(['peanuts', 'shellfish', 'pollen'])
  })

  it('has all eight for 255', () => {
    expect(new Allergies(255).list()).toHaveLength(8)
  })
})

describe('values from other clinics', () => {
  it('lists nothing for 256', () => {
    expect(new Allergies(256).list()).toEqual([])
  })

  it('does not take 256 for one of the eight', () => {
    expect(new Allergies(256).allergicTo('eggs')).toBeFalsy()
    expect(new Allergies(256).allergicTo('cats')).toBeFalsy()
  })

  it('keeps the part that it knows', () => {
    expect(new Allergies(256 + 2).list()).toEqual(['peanuts'])
  })

  it('ignores several at once', () => {
    expect(new Allergies(4096 + 512 + 256 + 64).list()).toEqual(['pollen'])
  })

  it('takes a score of a million', () => {
    expect(new Allergies(1_000_000).list()).toEqual(['pollen'])
  })
})

describe('asking again', () => {
  it('gives the same answers', () => {
    const patient = new Allergies(130)
    for (let visit = 0; visit < 3; visit++) {
      expect(patient.list()).toEqual(['peanuts', 'cats'])
      expect(patient.allergicTo('cats')).toBeTruthy()
    }
  })

  it('keeps two patients apart', () => {
    const first = new Allergies(4)
    const second = new Allergies(64)
    expect(first.list()).toEqual(['shellfish'])
    expect(second.list()).toEqual(['pollen'])
  })
})

describe('any score', () => {
  const TABLE = [
    ['eggs', 1],
    ['peanuts', 2],
    ['shellfish', 4],
    ['strawberries', 8],
    ['tomatoes', 16],
    ['chocolate', 32],
    ['pollen', 64],
    ['cats', 128],
  ] as const
  type Name = (typeof TABLE)[number][0]

  // Adding up every choice of allergens gives the list for each score to 255.
  const lists: Name[][] = [[]]
  for (const [name, value] of TABLE) {
    for (let rest = 0; rest < value; rest++) {
      lists[value + rest] = [...lists[rest], name]
    }
  }
  const score = fc.integer({ min: 0, max: 1_000_000 })

  it('lists every choice of the eight', () => {
    for (const [score, list] of lists.entries()) {
      const actual = { score, list: new Allergies(score).list() }
      expect(actual).toEqual({ score, list })
    }
  })

  it('lists the same whatever other clinics add', () => {
    fc.assert(
      fc.property(score, (score) => {
        expect(new Allergies(score).list()).toEqual(lists[score % 256])
      }),
    )
  })

  it('is allergic to just what the score includes', () => {
    const name = fc.constantFrom(...TABLE.map(([name]) => name))
    fc.assert(
      fc.property(score, name, (score, allergen) => {
        const isIncluded = lists[score % 256].includes(allergen)
        const isAllergic = new Allergies(score).allergicTo(allergen)
        expect(Boolean(isAllergic)).toBe(isIncluded)
      }),
      { numRuns: 100 },
    )
  })
})
