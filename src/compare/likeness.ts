// For an exercise that declares no evidence for its designs.
import { readText } from '../base/source-text'
import type { Code } from '../runner/job'
import { type Exercise, exerciseText, referencesOf, solutionName } from '../track/exercise'
import { whyApart, whyNear } from '../advice/shape/reason'
import {
  distance,
  hasTrait,
  isSurface,
  keepsAlike,
  likeness,
  type Shape,
  shapeOf,
} from '../advice/shape/shape'
import { type Trait, WEIGHT } from '../advice/shape/trait'
import { named, type Nearest, suggesting } from './nearest'

/** With less in common than this, calling two designs near would mislead. */
const LEAST_LIKENESS = 0.35

/** The shapes of references and stubs by their text, so that an edited one is read again. */
const knownShapes = new Map<string, Shape>()

function knownShape(text: string): Shape {
  const shape = knownShapes.get(text) ?? shapeOf({ entry: 'known.ts', files: { 'known.ts': text } })
  knownShapes.set(text, shape)
  return shape
}

function readableShape(code: Code): Shape | undefined {
  try {
    return shapeOf(code)
  } catch (error) {
    // Code can be nested more deeply than the stack allows.
    if (error instanceof RangeError) return undefined
    throw error
  }
}

function isUnwritten(shape: Shape, stub: Shape): boolean {
  const addsNothing = shape.traits.every((each) => isSurface(each) || hasTrait(stub, each))
  const hasNoCode =
    shape.syntaxCounts.size === 0 ||
    (!shape.doesWork && addsNothing && stub.traits.some(({ id }) => id === 'throw'))
  return hasNoCode || distance(shape, stub) === 0
}

function isOwnDesign(shape: Shape, closest: Shape, references: readonly Shape[]): boolean {
  const isUnheardOf = (each: Trait): boolean => !references.some((other) => hasTrait(other, each))
  const handsOver = shape.traits.some((each) => each.standsApart && isUnheardOf(each))
  // Beside a structure that it shares with a reference, a `Date` is only a tool.
  const sharesAStructure = shape.traits.some(
    (each) => each.weight === WEIGHT.representation && hasTrait(closest, each),
  )
  return (
    (handsOver && !sharesAStructure) ||
    !keepsAlike(shape, closest) ||
    likeness(shape, closest) < LEAST_LIKENESS
  )
}

/** Goes by the shape of the code, and not by its names. It only reads the code. */
export function nearestByLikeness(exercise: Exercise, candidate: Code): Nearest {
  const references = referencesOf(exercise)
  const designs = references.map((reference) => ({
    reference,
    shape: knownShape(readText(reference.file)),
  }))
  const shapes = designs.map((design) => design.shape)
  const shape = readableShape(candidate)
  if (shape === undefined)
    return { reason: 'It is nested too deeply to read.', ...suggesting(references[0]) }

  const [closest] = designs.toSorted((a, b) => distance(shape, a.shape) - distance(shape, b.shape))
  if (closest === undefined) return { reason: 'This exercise has no references to set it beside.' }
  const stub = knownShape(exerciseText(exercise, solutionName(exercise.slug)))
  if (distance(shape, closest.shape) > 0 && isUnwritten(shape, stub)) {
    return {
      reason: 'It has no design yet: the work is still to be done.',
      ...suggesting(references[0]),
    }
  }

  if (isOwnDesign(shape, closest.shape, shapes)) {
    return { reason: whyApart(shape, shapes), ...suggesting(closest.reference) }
  }
  const others = shapes.filter((other) => other !== closest.shape)
  return {
    reference: named(closest.reference),
    reason: whyNear(shape, closest.shape, others),
    ...suggesting(references[references.indexOf(closest.reference) + 1]),
  }
}
