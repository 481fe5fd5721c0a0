import { expectTypeOf } from 'expect-type'
import { Allergies } from './allergies'

describe('allergicTo returns a boolean', () => {
  it('returns true or false, and not the value of a bit', () => {
    expect(new Allergies(36).allergicTo('chocolate')).toBe(true)
    expect(new Allergies(36).allergicTo('eggs')).toBe(false)
  })
})

describe('no parameter or result has the type any', () => {
  it('does not return any', () => {
    const patient = new Allergies(1)
    expectTypeOf(patient.allergicTo('eggs')).not.toBeAny()
    expectTypeOf(patient.list()).not.toBeAny()
    expectTypeOf(patient.list()[0]).not.toBeAny()
  })

  it('does not take any', () => {
    const patient = new Allergies(1)
    expectTypeOf<ConstructorParameters<typeof Allergies>[0]>().not.toBeAny()
    expectTypeOf(patient.allergicTo).parameter(0).not.toBeAny()
  })
})
