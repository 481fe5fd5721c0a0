import fc from 'fast-check'
import { bestHands } from './poker'

fc.configureGlobal({ seed: 52, numRuns: 60 })

/** Who wins between two hands. It must not matter which comes first. */
function duel(one: string, other: string): string {
  const forwards = bestHands([one, other]).toSorted().join(' and ')
  const backwards = bestHands([other, one]).toSorted().join(' and ')
  if (forwards !== backwards) return 'it depends on which comes first'
  if (forwards === one) return 'left wins'
  if (forwards === other) return 'right wins'
  const both = [one, other].toSorted().join(' and ')
  return forwards === both ? 'a tie' : `bestHands gave [${forwards}]`
}

describe('high cards', () => {
  it('lets a lone hand win, spelt as it came', () => {
    expect(bestHands(['9C 2D KH 4S 7C'])).toEqual(['9C 2D KH 4S 7C'])
  })

  it('picks the hand with the highest card', () => {
    const hands = ['8C 6D 5H 3S 2C', '2D 9H 3C 4S 6C', '7D 5C 4H 3D 2S']
    expect(bestHands(hands)).toEqual(['2D 9H 3C 4S 6C'])
  })

  it('ranks 9, 10, jack, queen, king and ace in that order', () => {
    expect(duel('10C 7D 5H 3S 2C', '9C 7D 5H 3S 2C')).toBe('left wins')
    expect(duel('JC 7D 5H 3S 2C', '10C 7D 5H 3S 2C')).toBe('left wins')
    expect(duel('QC 7D 5H 3S 2C', 'JC 7D 5H 3S 2C')).toBe('left wins')
    expect(duel('KC 7D 5H 3S 2C', 'QC 7D 5H 3S 2C')).toBe('left wins')
    expect(duel('AC 7D 5H 3S 2C', 'KC 7D 5H 3S 2C')).toBe('left wins')
  })

  it('lets the first difference decide', () => {
    expect(duel('KC QD 4H 3S 2C', 'KD JH 10S 9C 7D')).toBe('left wins')
    expect(duel('KC JD 8H 6S 3C', 'KD JH 8S 6C 2D')).toBe('left wins')
  })

  it('does not break a tie by suit', () => {
    expect(duel('KC JD 8H 6S 3C', '3S 6H 8D JC KS')).toBe('a tie')
  })

  it('returns hands that tie in the order they came', () => {
    const [a, b, c] = ['KH JD 8H 6S 3C', 'KS JD 8H 6S 3C', 'KC JD 8H 6S 3C']
    expect(bestHands([a, 'QC JD 8H 6S 3C', b, c])).toEqual([a, b, c])
  })
})

describe('the worst of each category beats the best of the one below', () => {
  it('puts one pair above a high card', () => {
    expect(duel('2C 2D 3H 4S 5C', 'AC KD QH JS 9C')).toBe('left wins')
  })

  it('puts two pair above one pair', () => {
    expect(duel('2C 3D 2H 3S 4C', 'AC AD KH QS JC')).toBe('left wins')
  })

  it('puts three of a kind above two pair', () => {
    expect(duel('2C 3D 2H 4S 2S', 'AC AD KH KS QC')).toBe('left wins')
  })

  it('puts a straight above three of a kind', () => {
    expect(duel('6C 2D 5H 3S 4C', 'AC AD AH KS QC')).toBe('left wins')
    expect(duel('AC 2D 5H 3S 4C', 'AC AD AH KS QC')).toBe('left wins')
  })

  it('puts a flush above a straight', () => {
    expect(duel('2H 3H 4H 5H 7H', 'AC KD QH JS 10C')).toBe('left wins')
  })

  it('puts a full house above a flush', () => {
    expect(duel('2C 3D 2H 3S 2S', 'AD KD QD JD 9D')).toBe('left wins')
  })

  it('puts four of a kind above a full house', () => {
    expect(duel('2C 2D 3H 2H 2S', 'AC AD AH KS KC')).toBe('left wins')
  })

  it('puts a straight flush above four of a kind', () => {
    expect(duel('AS 2S 3S 4S 5S', 'AC AD AH AS KC')).toBe('left wins')
  })
})

describe('within a category', () => {
  it('compares a pair before the other cards', () => {
    expect(duel('10C 10D 4H 3S 2C', '9C 9D AH KS QC')).toBe('left wins')
  })

  it('compares the cards beside equal pairs, down to the last', () => {
    expect(duel('9C 9D AH 3S 2C', '9H 9S KH QS JC')).toBe('left wins')
    expect(duel('9C 9D AH 7S 3C', '9H 9S AD 7C 2C')).toBe('left wins')
  })

  it('compares the high pair, the low pair and then the odd card', () => {
    expect(duel('JC JD 2H 2S 3C', '10C 10D 9H 9S AC')).toBe('left wins')
    expect(duel('JC JD 5H 5S 2C', 'JH JS 4H 4S AC')).toBe('left wins')
    expect(duel('JC JD 5H 5S 3C', 'JH JS 5C 5D 2C')).toBe('left wins')
  })

  it('compares three of a kind, and then the other cards', () => {
    expect(duel('8C 8D 8H 3S 2C', '7C 7D 7H AS KC')).toBe('left wins')
    expect(duel('8C 8D 8H AS 2C', '8C 8D 8S KS QC')).toBe('left wins')
    expect(duel('8C 8D 8H AS 3C', '8C 8D 8S AD 2C')).toBe('left wins')
  })

  it('compares straights by the top card', () => {
    expect(duel('7C 8D 9H 10S JC', '6C 7D 8H 9S 10C')).toBe('left wins')
    expect(duel('7C 8D 9H 10S JC', 'JD 10H 9S 8C 7D')).toBe('a tie')
  })

  it('compares flushes card by card', () => {
    expect(duel('KH 6H 4H 3H 2H', 'QS JS 10S 9S 7S')).toBe('left wins')
    expect(duel('KH 10H 8H 6H 3H', 'KS 10S 8S 6S 2S')).toBe('left wins')
    expect(duel('KH 10H 8H 6H 3H', 'KS 10S 8S 6S 3S')).toBe('a tie')
  })

  it('compares the three of a full house before its pair', () => {
    expect(duel('7C 7D 7H 2S 2C', '6C 6D 6H AS AC')).toBe('left wins')
    expect(duel('7C 7D 7H 3S 3C', '7C 7D 7S 2S 2C')).toBe('left wins')
  })

  it('compares four of a kind before the odd card', () => {
    expect(duel('7C 7D 7H 7S 2C', '6C 6D 6H 6S AC')).toBe('left wins')
    expect(duel('7C 7D 7H 7S 10C', '7C 7D 7H 7S 9C')).toBe('left wins')
  })

  it('compares straight flushes by the top card', () => {
    expect(duel('10D JD QD KD AD', '9S 10S JS QS KS')).toBe('left wins')
  })
})

describe('what makes a straight', () => {
  it('lets an ace end one', () => {
    expect(duel('AC KD QH JS 10C', 'KC QD JH 10S 9C')).toBe('left wins')
  })

  it('counts ace to five as the lowest', () => {
    expect(duel('2C 3D 4H 5S 6C', 'AC 2D 3H 4S 5C')).toBe('left wins')
    expect(duel('2C 3C 4C 5C 6C', 'AH 2H 3H 4H 5H')).toBe('left wins')
  })

  it('does not go round the corner', () => {
    expect(duel('2C 2D 3H 4S 5C', 'JC QD KH AS 2C')).toBe('left wins')
    expect(duel('2C 2D 3H 4S 5C', 'QC KD AH 2S 3C')).toBe('left wins')
    expect(duel('2C 2D 3H 4S 5C', 'KC AD 2H 3S 4C')).toBe('left wins')
  })

  it('needs five different ranks', () => {
    expect(duel('9C 9D 2H 3S 4C', '4C 5D 5H 7S 8C')).toBe('left wins')
    expect(duel('9C 9D 2H 3S 4C', 'AC 5D 4H 4S 2C')).toBe('left wins')
  })

  it('keeps an ace high when there is no straight', () => {
    expect(duel('AC 2D 3H 4S 6C', 'KC QD JH 10S 8C')).toBe('left wins')
  })
})

describe('any table', () => {
  // Ranks from the worst hand to the best, with `*` for a flush. A hand's place
  // here is the right answer, so no second judge is needed.
  const ladder = [
    ...['7 5 4 3 2', '10 9 8 7 5', 'K Q J 10 8', 'A 6 4 3 2', 'A K Q 3 2'],
    ...['2 2 A K Q', '9 9 8 7 5', '10 10 4 3 2', '10 10 A 3 2', 'A A 5 3 2'],
    ...['3 3 2 2 A', '10 10 9 9 2', '10 10 9 9 J', 'A A 2 2 3', 'A A K K 2'],
    ...['2 2 2 A K', '10 10 10 Q J', '10 10 10 K 2', 'A A A 5 2'],
    ...['A 2 3 4 5', '2 3 4 5 6', '6 7 8 9 10', '10 J Q K A'],
    ...['7 5 4 3 2 *', 'K Q J 10 8 *', 'A 6 4 3 2 *', 'A K 4 3 2 *'],
    ...['2 2 2 A A', '10 10 10 9 9', '10 10 10 J J', 'A A A 2 2'],
    ...['2 2 2 2 A', '10 10 10 10 9', '10 10 10 10 J', 'A A A A 2'],
    ...['A 2 3 4 5 *', '2 3 4 5 6 *', '9 10 J Q K *', '10 J Q K A *'],
  ]

  function deal(place: number, firstSuit: number, order: number[]): string {
    const ranks = ladder[place].split(' ')
    const suitAt = (index: number): string =>
      'CDHS'[(firstSuit + (ranks.includes('*') ? 0 : index)) % 4]
    return order.map((index) => ranks[index] + suitAt(index)).join(' ')
  }

  const order = fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 })

  /** Different hands from a stretch of the ladder, and the ones that must win. */
  const tableWithin = (stretch: number) =>
    fc
      .tuple(
        fc.nat(ladder.length - stretch),
        fc.array(fc.tuple(fc.nat(stretch - 1), fc.nat(3), order), {
          minLength: 2,
          maxLength: 6,
        }),
      )
      .map(([lowest, seats]) => {
        const hands = seats.map(([up, suit, order]) =>
          deal(lowest + up, suit, order),
        )
        const top = Math.max(...seats.map(([up]) => up))
        return {
          hands,
          winners: hands.filter((_, seat) => seats[seat][0] === top),
        }
      })
      .filter(({ hands }) => new Set(hands).size === hands.length)

  it('finds the winners among hands of every kind', () => {
    fc.assert(
      fc.property(tableWithin(ladder.length), (table) => {
        expect(bestHands([...table.hands]).toSorted()).toEqual(
          table.winners.toSorted(),
        )
      }),
    )
  })

  it('finds the winners among hands that are close', () => {
    fc.assert(
      fc.property(tableWithin(3), (table) => {
        expect(bestHands([...table.hands]).toSorted()).toEqual(
          table.winners.toSorted(),
        )
      }),
    )
  })
})
