import { expectTypeOf } from 'expect-type'
import { answer } from './wordy'

const UNKNOWN = new Error('Unknown operation')
const SYNTAX = new Error('Syntax error')

describe('a total may be huge or tiny', () => {
  it('goes on from a huge total, and from a tiny one', () => {
    const up = ' multiplied by 1099511627776'
    const down = ' divided by 1099511627776'
    expect(answer(`What is 3${up}${up}${down}${down}?`)).toBe(3)
    expect(answer(`What is 3${down}${up}?`)).toBe(3)
  })
})

describe('a wrong word is an unknown operation, and a wrong order is a syntax error', () => {
  it.each([
    'Who said 2 plus 2?',
    '2 plus 2?',
    'What 2 plus 2?',
    'What is 9 modulo 4?',
    'What is 2 plus 9 halved?',
    'What is 2 plus 9 over 3?',
  ])('throws Unknown operation for "%s"', (question) => {
    expect(() => answer(question)).toThrow(UNKNOWN)
  })

  it.each([
    'What is 8 divided by?',
    'What is 8 plus 3 minus?',
    'What is minus 8?',
    'What is 8 3?',
    'What is 8 multiplied by divided by 3?',
  ])('throws Syntax error for "%s"', (question) => {
    expect(() => answer(question)).toThrow(SYNTAX)
  })
})

describe('stray text around a question or a number is refused', () => {
  it.each([
    'Guess: What is 2 plus 2?',
    'What is 2 plus 2? plus 3',
    'What is 2 plus 4th?',
    'What is 2 plus x4?',
  ])('refuses "%s"', (question) => {
    expect(() => answer(question)).toThrow(/Unknown operation|Syntax error/)
  })
})

describe('a word such as constructor is not an operation', () => {
  it('refuses a word that every object has as a property', () => {
    expect(() => answer('What is 9 constructor 4?')).toThrow(UNKNOWN)
  })
})

describe('no parameter or result has the type any', () => {
  it('neither takes nor returns any', () => {
    expectTypeOf(answer).parameter(0).not.toBeAny()
    expectTypeOf(answer('What is 8?')).not.toBeAny()
  })
})
