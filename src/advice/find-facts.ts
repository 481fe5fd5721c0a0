import type { Code } from '../runner/job'
import { ownCheck } from './check'
import { type Facts, foundAmong, type FoundFacts, holds, type Place } from './facts'
import { compile, runEslint, textOfLine } from './parsed-files'
import { patternRule } from './rules/pattern'
import { type Shape, shapeOf } from './shape/shape'

type Case = Facts[string]['when'][number]

/** The facts that hold in some code. Nothing, if it does not parse. */
export function findFacts(code: Code, facts: Facts): FoundFacts | undefined {
  const { program, parsedFiles } = compile(code)
  const searches = new Map(
    Object.values(facts)
      .flatMap(({ when }) => when.filter((each) => 'selector' in each))
      .map((search) => [search, ownCheck(patternRule, { ...search, message: '', absent: false })]),
  )
  for (const parsed of parsedFiles) {
    if (program.getSyntacticDiagnostics(parsed.tree).length > 0) return undefined
    if (runEslint(program, parsed, [...searches.values()]) !== undefined) return undefined
  }

  const found: Record<string, Place> = {}
  let shape: Shape | undefined

  function placeOf(each: Case): Place | undefined {
    if ('trait' in each) {
      shape ??= shapeOf(code)
      return shape.traits.some(({ id }) => id === each.trait) ? {} : undefined
    }
    if ('facts' in each) {
      if (!each.facts.every((condition) => holds(condition, found))) return undefined
      const places = foundAmong(each.facts, found).map((name) => found[name])
      return places.find((place) => place?.line) ?? {}
    }
    const [note] = searches.get(each)?.notes() ?? []
    const parsed = parsedFiles.find(({ name }) => name === note?.file)
    if (note === undefined || parsed === undefined) return undefined
    const { file, line, column } = note
    return { file, line, column, code: textOfLine(parsed, line) }
  }

  // In order, because a fact may build on those before it.
  for (const [name, { when }] of Object.entries(facts)) {
    const places = when.map(placeOf).filter((place) => place !== undefined)
    const place = places.find(({ line }) => line) ?? places[0]
    if (place !== undefined) found[name] = place
  }
  return found
}
