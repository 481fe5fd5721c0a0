import fc from 'fast-check'
import { call, type Probe } from 'reprise/probe'
import type * as Solution from './poker'

const RANKS = '2 3 4 5 6 7 8 9 10 J Q K A'.split(' ')
const SUITS = ['C', 'D', 'H', 'S']
const packOf = (ranks: string[], suits = SUITS): string[] =>
  ranks.flatMap((rank) => suits.map((suit) => rank + suit))

// A full pack seldom gives more than a pair, so most tables use a part of one.
const packs = [
  packOf(RANKS),
  packOf(['2', '10', 'A']),
  packOf(['2', '3', '9', '10', 'K']),
  'AC 2D 3H 4S 5C 6D'.split(' '),
  packOf(['A', '2', '3', '4', '5', '6', 'K'], ['H']),
  packOf(['9', '10', 'J', 'Q', 'K', 'A', '2'], ['H', 'S']),
]
const table = fc.oneof(
  ...packs.map((pack) =>
    fc.array(
      fc
        .shuffledSubarray(pack, { minLength: 5, maxLength: 5 })
        .map((cards) => cards.join(' ')),
      { minLength: 1, maxLength: 4 },
    ),
  ),
)

function deal(count: number): string[] {
  const hand = fc.shuffledSubarray(packOf(RANKS), {
    minLength: 5,
    maxLength: 5,
  })
  return fc
    .sample(hand, { seed: 52, numRuns: count })
    .map((cards) => cards.join(' '))
}

export const probe: Probe<typeof Solution> = {
  subjects: [
    { scenarios: table.map((hands) => ({ start: call('bestHands', hands) })) },
  ],
  workloads: [
    {
      name: 'one table',
      description: 'find the best of six hands',
      prepare: ({ bestHands }) => {
        const hands = deal(6)
        return () => bestHands([...hands])
      },
    },
    {
      name: 'many hands',
      description: 'find the best of that many hands',
      growth: {
        sizes: [25, 100, 400],
        unit: 'hands',
        expected: 1,
        example: (size) =>
          `bestHands(Array.from({ length: ${size} }, (_, i) => \`\${2 + (i % 9)}C JD QH KS KC\`))`,
      },
      prepare: ({ bestHands }, size) => {
        const hands = deal(size)
        return () => bestHands([...hands])
      },
    },
  ],
}
