import ts from 'typescript'
import type { Code } from '../../runner/job'
import { isFunctionWithBody, type FunctionWithBody } from '../../runner/checker/syntax'
import { controlTraits } from './control'
import { dataTraits } from './data'
import { ParsedCode } from './parsed-code'
import { stateTraits } from './state'
import { surfaceTraits, type SyntaxCounts, syntaxDistance, syntaxCountsOf } from './surface'
import { type Trait, WEIGHT } from './trait'
import { typingTraits } from './typing'

/** What is left of code once its names, layout, order and comments are gone. */
export interface Shape {
  /** The weightiest first. */
  readonly traits: readonly Trait[]
  readonly syntaxCounts: SyntaxCounts
  /** Some function does more than throw. */
  readonly doesWork: boolean
}

/** No amount of likeness in spelling makes up for one difference in technique. */
const MOST_SURFACE = WEIGHT.technique - WEIGHT.surface

function doesWork({ body }: FunctionWithBody): boolean {
  return !ts.isBlock(body) || !body.statements.every(ts.isThrowStatement)
}

export function shapeOf(code: Code): Shape {
  const source = new ParsedCode(code)
  const syntaxCounts = syntaxCountsOf(source)
  const found = [
    ...stateTraits(source).sort((a, b) => a.id.localeCompare(b.id)),
    ...controlTraits(source),
    ...dataTraits(source),
    ...typingTraits(source),
    ...surfaceTraits(source, syntaxCounts),
  ]
  const traits = [...new Map(found.map((each) => [each.id, each])).values()]
  return {
    traits: traits.sort((a, b) => b.weight - a.weight),
    syntaxCounts,
    doesWork: source.has(isFunctionWithBody, doesWork),
  }
}

export const hasTrait = ({ traits }: Shape, { id }: Trait): boolean =>
  traits.some((each) => each.id === id)

export const isSurface = ({ weight }: Trait): boolean => weight <= WEIGHT.surface

const weightOf = (traits: readonly Trait[]): number =>
  traits.reduce((sum, { weight }) => sum + weight, 0)

/** The weight of the traits that only one of the two has. 0 is the same shape. */
export function distance(a: Shape, b: Shape): number {
  const apart = [
    ...a.traits.filter((each) => !hasTrait(b, each)),
    ...b.traits.filter((each) => !hasTrait(a, each)),
  ]
  const spelling =
    weightOf(apart.filter(isSurface)) + syntaxDistance(a.syntaxCounts, b.syntaxCounts)
  const levelled = (MOST_SURFACE * spelling) / (spelling + MOST_SURFACE)
  return weightOf(apart.filter((each) => !isSurface(each))) + levelled
}

/** From 0 to 1: how much of their weight the two have in common. */
export function likeness(a: Shape, b: Shape): number {
  const shared = weightOf(a.traits.filter((each) => hasTrait(b, each)))
  const whole = Math.sqrt(weightOf(a.traits) * weightOf(b.traits))
  return whole === 0 ? 1 - syntaxDistance(a.syntaxCounts, b.syntaxCounts) : shared / whole
}

/** Whether the first keeps its state, if it has any, in some way that the second does too. */
export function keepsAlike(a: Shape, b: Shape): boolean {
  const ways = a.traits.filter(({ weight }) => weight >= WEIGHT.representation)
  return ways.length === 0 || ways.some((each) => hasTrait(b, each))
}
