import { expectTypeOf } from 'expect-type'
import { maximumValue } from './knapsack'

describe('the argument and the result do not have the type any', () => {
  it('neither takes nor returns any', () => {
    expectTypeOf(maximumValue).parameter(0).not.toBeAny()
    expectTypeOf(maximumValue({ maximumWeight: 1, items: [] })).not.toBeAny()
  })
})
