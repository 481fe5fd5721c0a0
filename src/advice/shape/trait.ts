/** Something about a design that stays the same when its code is renamed or reformatted. */
export interface Trait {
  readonly id: string
  /** Goes on from "It …" */
  readonly phrase: string
  readonly weight: number
  /** It hands the problem to something else, so a design with it is like no design without. */
  readonly standsApart?: boolean
}

/** What a design keeps says more than how it works, and that says more than how it is spelt. */
export const WEIGHT = {
  layout: 12,
  representation: 9,
  brand: 8,
  strategy: 5,
  technique: 3,
  habit: 1.5,
  detail: 1,
  surface: 0.25,
} as const

export function trait(id: string, weight: number, phrase: string): Trait {
  return { id, weight, phrase }
}

/** Leaves out the traits whose condition failed. */
export function present(traits: readonly (Trait | false | undefined)[]): Trait[] {
  return traits.filter((each) => each !== false && each !== undefined)
}

/** The traits that an exercise's facts may name. */
export const TRAIT_IDS: readonly string[] = `
  scalars-0 scalars-1 scalars-2 scalars-3 parts-1 parts-2 parts-3 keeps-array keeps-typed-array
  keeps-dictionary keeps-set keeps-date keeps-function keeps-cases keeps-node keeps-bigint
  keeps-boolean keeps-choice keeps-string keeps-rows keeps-groups keeps-records two-links
  no-loose-ends optional-field immutable mutable many-writers one-writer returns-new
  returns-this recursion mutual-recursion memo loop open-loop nested-loops deep-loops pipeline
  fold switch branches generator iterable closures closure-chain await then promise-all
  promise-race catch own-catch throw helper-class inheritance table keyed-table pair-table
  nested-table function-table map set typed-array bigint stack queue sort fills fills-grid regex
  rewrite repeat freeze bits remainder euclidean halving returns-pair intl date proxy eval brand
  tagged-union conditional-type infer mapped-type remapped-keys template-type recursive-type
  variadic-tuple overloads type-guard assertion exhaustive generic type-from-value type-lookup
  as-const satisfies enum literal-union
`
  .trim()
  .split(/\s+/)
