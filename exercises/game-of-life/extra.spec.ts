import { expectTypeOf } from 'expect-type'
import { GameOfLife } from './game-of-life'

describe('the game does not keep the matrix that it was given', () => {
  it('keeps its board when the caller changes the matrix later', () => {
    const matrix = [[0, 0]]
    const game = new GameOfLife(matrix)
    matrix[0][0] = 1
    expect(game.state()).toEqual([[0, 0]])
  })
})

describe('a cell does not have the type any', () => {
  type ItemOf<List> = List extends ArrayLike<infer Item> ? Item : List
  type CellOf<Board> = ItemOf<ItemOf<Board>>

  it('takes a matrix whose cells do not have the type any', () => {
    type Matrix = ConstructorParameters<typeof GameOfLife>[0]
    expectTypeOf<CellOf<Matrix>>().not.toBeAny()
  })

  it('returns a board whose cells do not have the type any', () => {
    type State = ReturnType<GameOfLife['state']>
    expectTypeOf<CellOf<State>>().not.toBeAny()
  })
})
