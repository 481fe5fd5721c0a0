import { expectTypeOf } from 'expect-type'
import { Board } from './connect'

describe('winner gives the same answer each time', () => {
  it('gives X the win again', () => {
    const board = new Board(['X X', ' . O'])
    expect(board.winner()).toBe('X')
    expect(board.winner()).toBe('X')
  })

  it('gives O the win again', () => {
    const board = new Board(['O .', ' O X'])
    expect(board.winner()).toBe('O')
    expect(board.winner()).toBe('O')
  })
})

describe('the type of the result allows only the three answers', () => {
  it('does not let the winner be compared with a small x', () => {
    const winner = new Board(['X']).winner()
    // @ts-expect-error the type of winner() must not allow 'x'
    expect(winner === 'x').toBe(false)
  })
})

describe('the rows and the result do not have the type any', () => {
  it('neither takes nor returns any', () => {
    expectTypeOf<ConstructorParameters<typeof Board>[0]>().not.toBeAny()
    expectTypeOf(new Board(['.']).winner()).not.toBeAny()
  })
})
