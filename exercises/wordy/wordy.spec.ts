import fc from 'fast-check'
import { answer } from './wordy'

fc.configureGlobal({ seed: 330, numRuns: 60 })

const UNKNOWN = new Error('Unknown operation')
const SYNTAX = new Error('Syntax error')
const EITHER = /^(Unknown operation|Syntax error)$/

describe('one step at most', () => {
  it('answers a number with itself', () => {
    expect(answer('What is 8?')).toBe(8)
    expect(answer('What is 2048?')).toBe(2048)
  })

  it('adds', () => {
    expect(answer('What is 19 plus 23?')).toBe(42)
  })

  it('subtracts', () => {
    expect(answer('What is 6 minus 10?')).toBe(-4)
  })

  it('multiplies', () => {
    expect(answer('What is 12 multiplied by 11?')).toBe(132)
  })

  it('divides', () => {
    expect(answer('What is 72 divided by 8?')).toBe(9)
    expect(answer('What is -72 divided by 12?')).toBe(-6)
    expect(answer('What is -72 divided by -12?')).toBe(6)
  })

  it('keeps the fraction of a division', () => {
    expect(answer('What is 7 divided by 2?')).toBe(3.5)
  })

  it('reads a negative number on either side', () => {
    expect(answer('What is -40?')).toBe(-40)
    expect(answer('What is -6 minus -9?')).toBe(3)
    expect(answer('What is -6 multiplied by -9?')).toBe(54)
  })

  it('takes zero for a number like any other', () => {
    expect(answer('What is 0?')).toBe(0)
    expect(answer('What is 0 divided by 6?')).toBe(0)
    expect(answer('What is 0 minus 6?')).toBe(-6)
    expect(answer('What is 6 minus 0?')).toBe(6)
    expect(answer('What is 6 multiplied by 0?')).toBe(0)
  })
})

describe('several steps', () => {
  it('subtracts and divides from the left', () => {
    expect(answer('What is 50 minus 8 minus 2?')).toBe(40)
    expect(answer('What is 64 divided by 8 divided by 2?')).toBe(4)
  })

  it('does not multiply or divide first', () => {
    expect(answer('What is 9 minus 2 multiplied by 6?')).toBe(42)
    expect(answer('What is 4 plus 8 divided by 4?')).toBe(3)
  })

  it('goes on from a total of zero', () => {
    expect(answer('What is 6 minus 6 minus 2?')).toBe(-2)
  })

  it('goes on from a fraction', () => {
    expect(answer('What is 3 divided by 4 multiplied by 8?')).toBe(6)
  })

  it('takes a hundred steps', () => {
    expect(answer(`What is 1${' plus 2'.repeat(100)}?`)).toBe(201)
  })
})

describe('unknown operations', () => {
  it('refuses a question about something else', () => {
    expect(() => answer('Will it rain?')).toThrow(UNKNOWN)
  })

  it('refuses another opening, even before good arithmetic', () => {
    expect(() => answer('Who said 2 plus 2?')).toThrow(EITHER)
  })

  it('refuses good arithmetic without the words "What is"', () => {
    expect(() => answer('2 plus 2?')).toThrow(EITHER)
    expect(() => answer('What 2 plus 2?')).toThrow(EITHER)
  })

  it('refuses another word between two numbers', () => {
    expect(() => answer('What is 9 modulo 4?')).toThrow(EITHER)
  })

  it('refuses another word at the end', () => {
    expect(() => answer('What is 9 halved?')).toThrow(UNKNOWN)
  })

  it('refuses another word after a good step', () => {
    expect(() => answer('What is 2 plus 9 halved?')).toThrow(EITHER)
    expect(() => answer('What is 2 plus 9 over 3?')).toThrow(EITHER)
  })
})

describe('syntax errors', () => {
  it('refuses a question with nothing in it', () => {
    expect(() => answer('What is?')).toThrow(SYNTAX)
  })

  it('refuses an operation at the end', () => {
    expect(() => answer('What is 8 minus?')).toThrow(SYNTAX)
    expect(() => answer('What is 8 divided by?')).toThrow(EITHER)
    expect(() => answer('What is 8 plus 3 minus?')).toThrow(EITHER)
  })

  it('refuses an operation at the start', () => {
    expect(() => answer('What is minus 8?')).toThrow(EITHER)
    expect(() => answer('What is minus 8 3?')).toThrow(SYNTAX)
  })

  it('refuses two operations in a row', () => {
    expect(() => answer('What is 8 plus minus 3?')).toThrow(SYNTAX)
  })

  it('refuses two numbers in a row', () => {
    expect(() => answer('What is 8 3?')).toThrow(EITHER)
    expect(() => answer('What is 8 3 minus?')).toThrow(SYNTAX)
    expect(() => answer('What is 8 minus 3 5?')).toThrow(SYNTAX)
  })
})

describe('any question', () => {
  const number = fc.integer({ min: -99, max: 99 })
  const operation = fc.constantFrom(
    'plus',
    'minus',
    'multiplied by',
    'divided by',
  )
  const step = fc
    .tuple(operation, number)
    .filter(([operation, n]) => operation !== 'divided by' || n !== 0)
  const steps = fc.array(step, { maxLength: 5 })
  const ask = (words: (string | number)[]): string =>
    `${['What is', ...words].join(' ')}?`

  function apply(total: number, operation: string, n: number): number {
    if (operation === 'plus') return total + n
    if (operation === 'minus') return total - n
    return operation === 'multiplied by' ? total * n : total / n
  }

  // Built together with its answer, so that no second parser is needed. A
  // division that would leave a remainder is left out.
  const good = fc.tuple(number, steps).map(([first, steps]) => {
    const words: (string | number)[] = [first]
    let total = first
    for (const [operation, n] of steps) {
      if (operation === 'divided by' && total % n !== 0) continue
      words.push(operation, n)
      total = apply(total, operation, n)
    }
    return { question: ask(words), total }
  })

  it('does the steps in the order spoken', () => {
    fc.assert(
      fc.property(good, (good) => {
        // Adding 0 turns -0 into 0.
        expect(answer(good.question) + 0).toBe(good.total + 0)
      }),
    )
  })

  it('refuses a good question that has lost a word', () => {
    const someSteps = fc.array(step, { minLength: 1, maxLength: 3 })
    const broken = fc
      .tuple(number, someSteps, fc.nat(6))
      .map(([first, steps, lost]) => {
        const words = [first, ...steps.flat()]
        return ask(words.toSpliced(lost % words.length, 1))
      })
    fc.assert(
      fc.property(broken, (question) => {
        expect(() => answer(question)).toThrow(EITHER)
      }),
    )
  })

  it('finds an unknown operation after any good steps', () => {
    const ending = fc.constantFrom(' doubled?', ' times 2?', ' mod 2 plus 1?')
    const odd = fc
      .tuple(good, ending)
      .map(([{ question }, ending]) => question.replace('?', ending))
    fc.assert(
      fc.property(odd, (question) => {
        expect(() => answer(question)).toThrow(EITHER)
      }),
    )
  })
})
