import { expectTypeOf } from 'expect-type'
import type { GameOfLife } from './game-of-life'

describe('a cell does not have the type any', () => {
  type ItemOf<List> = List extends ArrayLike<infer Item> ? Item : List
  type CellOf<Board> = ItemOf<ItemOf<Board>>

  it('does not take any for a cell', () => {
    type Matrix = ConstructorParameters<typeof GameOfLife>[0]
    expectTypeOf<CellOf<Matrix>>().not.toBeAny()
  })

  it('does not return any for a cell', () => {
    type State = ReturnType<GameOfLife['state']>
    expectTypeOf<CellOf<State>>().not.toBeAny()
  })
})
