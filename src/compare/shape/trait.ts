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
