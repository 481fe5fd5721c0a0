import { expectTypeOf } from 'expect-type'
import type { Pence, Quantity, Sku } from './brands'

/** The names that a type has and its primitive does not. */
type AddedFields<Type, Base> = Exclude<keyof Type, keyof Base | symbol>

/** An amount may be an object, and then its fields are real. */
type MadeUpFields<Amount> = Amount extends number
  ? AddedFields<Amount, number>
  : never

describe('a brand adds no field with a name', () => {
  it('gives a Sku no named field that a string lacks', () => {
    expectTypeOf<AddedFields<Sku, string>>().toEqualTypeOf<never>()
  })

  it('gives Pence no named field that a number lacks', () => {
    expectTypeOf<MadeUpFields<Pence>>().toEqualTypeOf<never>()
  })

  it('gives a Quantity no named field that a number lacks', () => {
    expectTypeOf<MadeUpFields<Quantity>>().toEqualTypeOf<never>()
  })
})
