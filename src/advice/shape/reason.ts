import { listed } from '../../base/words'
import { hasTrait, isSurface, type Shape } from './shape'
import { type Trait, WEIGHT } from './trait'

const MOST_TRAITS = 3

function sentence(traits: readonly Trait[]): string {
  const phrases = traits.map(({ phrase }) => phrase)
  // Clauses are long enough to want a comma before the last.
  return phrases.length > 2
    ? `${phrases.slice(0, -1).join(', ')}, and ${phrases.at(-1)}`
    : listed(phrases)
}

const verbOf = ({ phrase }: Trait): string => phrase.split(' ', 1)[0] ?? ''
const hasAll = (shape: Shape, traits: readonly Trait[]): boolean =>
  traits.every((each) => hasTrait(shape, each))

/** First the traits that rule out the other references, and then any that add to the picture. */
function mostDistinctive(shared: readonly Trait[], others: readonly Shape[]): Trait[] {
  const rarity = (each: Trait): number =>
    each.weight * others.filter((other) => !hasTrait(other, each)).length
  const deep = shared.filter((each) => !isSurface(each))
  const ranked = (deep.length > 0 ? deep : shared).toSorted((a, b) => rarity(b) - rarity(a))
  const named = ranked.slice(0, 1)
  const rulesOutMore = (each: Trait): boolean =>
    others.some((other) => hasAll(other, named) && !hasTrait(other, each))
  const addsColour = (each: Trait): boolean =>
    rarity(each) > WEIGHT.detail && !named.some((other) => verbOf(other) === verbOf(each))
  for (const isWorthNaming of [rulesOutMore, addsColour]) {
    for (const each of ranked)
      if (named.length < MOST_TRAITS && isWorthNaming(each)) named.push(each)
  }
  return ranked.filter((each) => named.includes(each))
}

/** What a design shares with one reference, and what sets the two apart from the others. */
export function whyNear(shape: Shape, reference: Shape, others: readonly Shape[]): string {
  const named = mostDistinctive(
    shape.traits.filter((each) => hasTrait(reference, each)),
    others,
  )
  const start = named.length > 0 ? `It ${sentence(named)}.` : 'It is written in much the same way.'

  // A plain reference stands out by what it does without.
  const [lacking] = others
    .filter((other) => hasAll(other, named))
    .flatMap(({ traits }) => traits)
    .filter((each) => !isSurface(each) && !hasTrait(shape, each) && !hasTrait(reference, each))
    .sort((a, b) => b.weight - a.weight)
  return lacking ? `${start} That sets it apart from the reference that ${lacking.phrase}.` : start
}

/** What a design has that no reference has. */
export function whyApart(shape: Shape, references: readonly Shape[]): string {
  const own = shape.traits.filter((each) => !references.some((other) => hasTrait(other, each)))
  const named = own.some(({ standsApart }) => standsApart)
    ? own.filter(({ standsApart }) => standsApart)
    : own.filter(({ weight }) => weight > WEIGHT.detail).slice(0, MOST_TRAITS)
  return named.length > 0
    ? `It ${sentence(named)}, which no reference does.`
    : 'It has little in common with any one reference.'
}
