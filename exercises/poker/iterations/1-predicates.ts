// Known flaw: it sorts the caller's array of hands in place.

const RANKS = '2 3 4 5 6 7 8 9 10 J Q K A'.split(' ')
const HAND_SIZE = 5

/** Positions in `RANKS`, highest first. */
function ranksOf(hand: string): number[] {
  const ranks = hand.split(' ').map((card) => RANKS.indexOf(card.slice(0, -1)))
  return ranks.sort((a, b) => b - a)
}

/** The ranks that the hand has exactly so many times, highest first. */
function ranksHeld(hand: string, times: number): number[] {
  const ranks = ranksOf(hand)
  return [...new Set(ranks)].filter(
    (rank) => ranks.filter((other) => other === rank).length === times,
  )
}

function isAceToFive(hand: string): boolean {
  return (
    ranksOf(hand)
      .map((rank) => RANKS[rank])
      .join(' ') === 'A 5 4 3 2'
  )
}

function isStraight(hand: string): boolean {
  const singles = ranksHeld(hand, 1)
  if (singles.length < HAND_SIZE) return false
  const span = Math.max(...singles) - Math.min(...singles) + 1
  return span === HAND_SIZE || isAceToFive(hand)
}

function isFlush(hand: string): boolean {
  return new Set(hand.split(' ').map((card) => card.at(-1))).size === 1
}

const hasFour = (hand: string): boolean => ranksHeld(hand, 4).length === 1
const hasThree = (hand: string): boolean => ranksHeld(hand, 3).length === 1
const hasTwoPair = (hand: string): boolean => ranksHeld(hand, 2).length === 2
const hasOnePair = (hand: string): boolean => ranksHeld(hand, 2).length === 1
const isFullHouse = (hand: string): boolean =>
  hasThree(hand) && hasOnePair(hand)
const isStraightFlush = (hand: string): boolean =>
  isStraight(hand) && isFlush(hand)
const isAnyHand = (): boolean => true

/** Best first. A hand belongs to the first that it fits. */
const CATEGORIES = [
  isStraightFlush,
  hasFour,
  isFullHouse,
  isFlush,
  isStraight,
  hasThree,
  hasTwoPair,
  hasOnePair,
  isAnyHand,
]

function tieBreakers(hand: string): number[] {
  if (isAceToFive(hand)) return [RANKS.indexOf('5')]
  if (isStraight(hand)) return ranksOf(hand).slice(0, 1)
  return [4, 3, 2, 1].flatMap((times) => ranksHeld(hand, times))
}

/** Negative if `a` is the better hand, so that sorting puts it first. */
function compareHands(a: string, b: string): number {
  const categoryOfA = CATEGORIES.findIndex((fits) => fits(a))
  const categoryOfB = CATEGORIES.findIndex((fits) => fits(b))
  if (categoryOfA !== categoryOfB) return categoryOfA - categoryOfB

  const ranksOfB = tieBreakers(b)
  for (const [index, rank] of tieBreakers(a).entries()) {
    if (rank !== ranksOfB[index]) return ranksOfB[index] - rank
  }
  return 0
}

export function bestHands(hands: string[]): string[] {
  // Sorting keeps hands that tie in the order they came.
  const [best] = hands.sort(compareHands)
  return hands.filter((hand) => compareHands(hand, best) === 0)
}
