import { expectTypeOf } from 'expect-type'
import { isPaired } from './matching-brackets'

describe('no parameter or result has the type any', () => {
  it('neither takes nor returns any', () => {
    expectTypeOf(isPaired).parameter(0).not.toBeAny()
    expectTypeOf(isPaired('()')).not.toBeAny()
  })
})
