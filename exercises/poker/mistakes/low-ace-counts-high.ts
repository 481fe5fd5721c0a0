// Ace to five is seen as a straight, but the ace is still its top card.
const RANKS = '2 3 4 5 6 7 8 9 10 J Q K A'.split(' ')
const ACE = RANKS.indexOf('A')
const FIVE = RANKS.indexOf('5')
const HAND_SIZE = 5

const CATEGORIES = [
  'high card',
  'one pair',
  'two pair',
  'three of a kind',
  'straight',
  'flush',
  'full house',
  'four of a kind',
  'straight flush',
] as const
type Category = (typeof CATEGORIES)[number]

const CATEGORY_OF_SHAPE = new Map<string, Category>([
  ['4 1', 'four of a kind'],
  ['3 2', 'full house'],
  ['3 1 1', 'three of a kind'],
  ['2 2 1', 'two pair'],
  ['2 1 1 1', 'one pair'],
])

interface Group {
  readonly rank: number
  readonly count: number
}

interface Strength {
  readonly category: Category
  readonly ranks: readonly number[]
}

function groupByRank(cards: readonly string[]): Group[] {
  const counts = new Map<number, number>()
  for (const card of cards) {
    const rank = RANKS.indexOf(card.slice(0, -1))
    counts.set(rank, (counts.get(rank) ?? 0) + 1)
  }
  const groups = Array.from(counts, ([rank, count]) => ({ rank, count }))
  return groups.sort((a, b) => b.count - a.count || b.rank - a.rank)
}

function topOfStraight(ranks: readonly number[]): number | undefined {
  const [highest, second] = ranks
  if (highest === ACE && second === FIVE) return ACE
  const span = highest - ranks[HAND_SIZE - 1] + 1
  return span === HAND_SIZE ? highest : undefined
}

function strengthOf(hand: string): Strength {
  const cards = hand.split(' ')
  const groups = groupByRank(cards)
  const ranks = groups.map(({ rank }) => rank)
  const shape = groups.map(({ count }) => count).join(' ')
  const category = CATEGORY_OF_SHAPE.get(shape)
  if (category !== undefined) return { category, ranks }

  const isFlush = cards.every((card) => card.at(-1) === hand.at(-1))
  const top = topOfStraight(ranks)
  if (top === undefined) {
    return { category: isFlush ? 'flush' : 'high card', ranks }
  }
  return { category: isFlush ? 'straight flush' : 'straight', ranks: [top] }
}

function compare(a: Strength, b: Strength): number {
  if (a.category !== b.category) {
    return CATEGORIES.indexOf(a.category) - CATEGORIES.indexOf(b.category)
  }
  const index = a.ranks.findIndex((rank, at) => rank !== b.ranks[at])
  return index === -1 ? 0 : a.ranks[index] - b.ranks[index]
}

export function bestHands(hands: readonly string[]): string[] {
  const strengths = hands.map(strengthOf)
  const best = strengths.reduce((a, b) => (compare(a, b) >= 0 ? a : b))
  return hands.filter((_, index) => compare(strengths[index], best) === 0)
}
