import { expectTypeOf } from 'expect-type'
import { Allergies } from './allergies'

describe('allergicTo returns a boolean', () => {
  it('returns true or false, and not the value of a bit', () => {
    expect(new Allergies(36).allergicTo('chocolate')).toBe(true)
    expect(new Allergies(36).allergicTo('eggs')).toBe(false)
  })
})

describe('no parameter or result has the type any', () => {
  it('has no result of type any', () => {
    const patient = new Allergies(1)
    expectTypeOf(patient.allergicTo('eggs')).not.toBeAny()
  })

  it('has a list whose type is neither any nor unknown', () => {
    const patient = new Allergies(1)
    expectTypeOf(patient.list()).not.toBeAny()
    expectTypeOf(patient.list()[0]).not.toBeAny()
  })

  it('has no parameter of type any', () => {
    const patient = new Allergies(1)
    expectTypeOf<ConstructorParameters<typeof Allergies>[0]>().not.toBeAny()
    expectTypeOf(patient.allergicTo).parameter(0).not.toBeAny()
  })
})

describe('a misspelt allergen does not compile', () => {
  it('does not compile a question about a misspelt allergen', () => {
    // @ts-expect-error 'peanut' is not one of the eight names
    void (() => new Allergies(2).allergicTo('peanut'))
  })

  it('lists names of a type that includes only the eight', () => {
    new Allergies(2).list().includes('peanuts')
    // @ts-expect-error 'peanut' is not one of the eight names
    new Allergies(2).list().includes('peanut')
  })
})
