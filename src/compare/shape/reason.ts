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

/** The weightiest first. Spelling is named only when there is nothing else to say. */
function worthNaming(traits: readonly Trait[]): readonly Trait[] {
  const deep = traits.filter((each) => !isSurface(each))
  return (deep.length > 0 ? deep : traits).slice(0, MOST_TRAITS)
}

/** What a design shares with one reference, and not with all of the others. */
export function whyNear(shape: Shape, reference: Shape, others: readonly Shape[]): string {
  const shared = shape.traits.filter((each) => hasTrait(reference, each))
  const rarity = (each: Trait): number =>
    each.weight * others.filter((other) => !hasTrait(other, each)).length
  const telling = shared
    .filter((each) => rarity(each) > (isSurface(each) ? 0 : WEIGHT.detail))
    .sort((a, b) => rarity(b) - rarity(a))
  if (telling.some((each) => !isSurface(each))) return `It ${sentence(worthNaming(telling))}.`

  // The plainest reference stands out by what it does without.
  const named = worthNaming([...shared.filter((each) => !isSurface(each)), ...telling])
  const lacking = others
    .flatMap(({ traits }) =>
      traits.filter((each) => !hasTrait(shape, each) && !hasTrait(reference, each)),
    )
    .sort((a, b) => b.weight - a.weight)
    .slice(0, 1)
  const start = named.length > 0 ? `It ${sentence(named)}` : 'It is written as plainly'
  return lacking.length > 0
    ? `${start}, where another reference ${sentence(lacking)}.`
    : `${start}.`
}

/** What a design has that no reference has. */
export function whyApart(shape: Shape, references: readonly Shape[]): string {
  const own = shape.traits.filter((each) => !references.some((other) => hasTrait(other, each)))
  const named = own.some(({ standsApart }) => standsApart)
    ? own.filter(({ standsApart }) => standsApart)
    : worthNaming(own.filter((each) => !isSurface(each)))
  return named.length > 0
    ? `It ${sentence(named)}, which no reference does.`
    : 'It has little in common with any one reference.'
}
