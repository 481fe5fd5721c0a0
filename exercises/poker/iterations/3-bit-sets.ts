/** One bit for each rank, the 2 lowest. Higher cards make a larger number. */
type RankSet = number

const RANKS = '2 3 4 5 6 7 8 9 10 J Q K A'.split(' ')
const BIT_OF_RANK = new Map(RANKS.map((rank, index) => [rank, 1 << index]))
const RANK_SETS = 2 ** RANKS.length

const FIVE_IN_A_ROW: RankSet = 0b11111
const ACE_TO_FIVE: RankSet = 0b1_0000_0000_1111

const Category = {
  highCard: 0,
  onePair: 1,
  twoPair: 2,
  threeOfAKind: 3,
  straight: 4,
  flush: 5,
  fullHouse: 6,
  fourOfAKind: 7,
  straightFlush: 8,
} as const
type Category = (typeof Category)[keyof typeof Category]

/** The ranks that a hand has at least once, at least twice, and so on. */
interface Held {
  once: RankSet
  twice: RankSet
  thrice: RankSet
  fourTimes: RankSet
}

function ranksHeld(cards: readonly string[]): Held {
  const held: Held = { once: 0, twice: 0, thrice: 0, fourTimes: 0 }
  for (const card of cards) {
    const bit = BIT_OF_RANK.get(card.slice(0, -1))
    if (bit === undefined) throw new RangeError(`'${card}' has no known rank`)
    // From the top down, so that a card moves its rank up by only one set.
    held.fourTimes |= held.thrice & bit
    held.thrice |= held.twice & bit
    held.twice |= held.once & bit
    held.once |= bit
  }
  return held
}

function lowestOf(ranks: RankSet): RankSet {
  return ranks & -ranks
}

/** Three digits of one number. It needs 30 bits, so it is exact. */
function score(category: Category, first: RankSet, then: RankSet = 0): number {
  return (category * RANK_SETS + first) * RANK_SETS + then
}

function scoreOf(hand: string): number {
  const cards = hand.split(' ')
  const { once, twice, thrice, fourTimes } = ranksHeld(cards)

  // Where `first` is equal, only the other cards can make `then` differ.
  if (fourTimes !== 0) return score(Category.fourOfAKind, fourTimes, once)
  if (thrice !== 0) {
    const hasPairToo = twice !== thrice
    const category = hasPairToo ? Category.fullHouse : Category.threeOfAKind
    return score(category, thrice, once)
  }
  if (twice !== 0) {
    const isOnePair = twice === lowestOf(twice)
    return score(isOnePair ? Category.onePair : Category.twoPair, twice, once)
  }

  const isFlush = cards.every((card) => card.at(-1) === hand.at(-1))
  if (once === ACE_TO_FIVE || once === lowestOf(once) * FIVE_IN_A_ROW) {
    const category = isFlush ? Category.straightFlush : Category.straight
    // A low ace counts for nothing, which puts its straight below the others.
    return score(category, once === ACE_TO_FIVE ? 0 : once)
  }
  return score(isFlush ? Category.flush : Category.highCard, once)
}

export function bestHands(hands: readonly string[]): string[] {
  const scores = hands.map(scoreOf)
  // `Math.max(...scores)` would overflow the stack on a very long list.
  const best = scores.reduce((a, b) => Math.max(a, b), 0)
  return hands.filter((_, index) => scores[index] === best)
}
