// The evidence by which each design is recognised.
import path from 'node:path'
import type { Adviser } from '../advice/adviser'
import { factsOf, namesIn } from '../advice/facts'
import { hasEvidence, knownDesigns, matchingDesigns } from '../advice/recognise'
import { listed } from '../base/words'
import { fileTarget, trackSpec } from '../evaluate/load-target'
import { type Exercise, referencesOf, solutionName } from '../track/exercise'
import { statedFlawOf } from '../track/known-flaw'
import { type Fault, faultsIn } from './fault'

const fault = (message: string): Fault => faultsIn('designs')('exercise.json', message)

/** `known` is the facts that `where` may name. */
export function unknownFacts(
  where: string,
  conditions: readonly string[],
  known: readonly string[],
): string[] {
  return namesIn(conditions)
    .filter((name) => !known.includes(name))
    .map((name) => `${where} names the fact "${name}". Declare it in facts, before it is used.`)
}

function evidenceProblems(exercise: Exercise): string[] {
  const facts = Object.entries(factsOf(exercise))
  const names = facts.map(([name]) => name)
  return [
    ...facts.flatMap(([name, { when }], index) =>
      when.flatMap((each) =>
        'facts' in each ? unknownFacts(`facts.${name}`, each.facts, names.slice(0, index)) : [],
      ),
    ),
    ...Object.entries(knownDesigns(exercise)).flatMap(([name, { evidence }]) => {
      if (evidence === undefined)
        return exercise.format === 1 ? [] : [`Give the design ${name} its evidence.`]
      return evidence.some((condition) => !condition.includes('!'))
        ? unknownFacts(`The evidence of ${name}`, evidence, names)
        : [`The evidence of ${name} needs a fact without "!", to give as the reason.`]
    }),
  ]
}

/** What can be seen without reading any code. */
export function designFaults(exercise: Exercise): Fault[] {
  const { readingOrder, otherDesigns, format } = exercise
  const references = referencesOf(exercise)
  const names = references.map(({ name }) => name)
  const isOrderWhole = String((readingOrder ?? names).toSorted()) === String(names.toSorted())
  const problems = [
    ...(isOrderWhole ? [] : [`readingOrder must name each of ${listed(names)} once.`]),
    ...Object.entries(otherDesigns).flatMap(([name, { read }]) => [
      ...(names.includes(name) ? [`${name} has a reference. Take it out of otherDesigns.`] : []),
      ...(names.includes(read) ? [] : [`otherDesigns.${name}.read must name a reference.`]),
    ]),
    ...evidenceProblems(exercise),
  ]
  const silent = references.filter(
    (each) => format > 1 && each.design?.findings.length && statedFlawOf(each) === undefined,
  )
  return [
    ...problems.map(fault),
    ...silent.map(({ id }) =>
      faultsIn('designs')(
        `iterations/${id}.ts`,
        'It has findings. Start it with a comment: // Known flaw: …',
      ),
    ),
  ]
}

/** Each reference fits its own evidence and no other, and the stub fits none. */
export async function recognitionFaults(exercise: Exercise, adviser: Adviser): Promise<Fault[]> {
  if (!hasEvidence(exercise)) return []
  const stub = path.join(exercise.folder, solutionName(exercise.slug))
  const cases = [
    { file: stub, wanted: [] },
    ...referencesOf(exercise).map(({ file, name, design }) => ({
      file,
      wanted: design?.evidence ? [name] : [],
    })),
  ]
  const faults: Fault[] = []
  for (const { file, wanted } of cases) {
    const { code } = fileTarget(file, file, trackSpec(exercise))
    const found = (await adviser.findFacts(code, exercise)) ?? {}
    const fits = matchingDesigns(exercise, found).map(({ name }) => name)
    if (String(fits) === String(wanted)) continue
    faults.push(
      fault(
        `${code.entry} must fit the evidence of ${listed(wanted) || 'no design'}, but fits ${listed(fits) || 'none'}. ` +
          `The facts that hold in it: ${listed(Object.keys(found)) || 'none'}.`,
      ),
    )
  }
  return faults
}
