// The checks that compile or run an exercise's code. They take seconds, so their result is cached.
import path from 'node:path'
import type { Adviser } from '../advice/adviser'
import { isFile } from '../base/files'
import type { Evaluator } from '../evaluate/evaluator'
import type { Target } from '../evaluate/target'
import { referenceTarget } from '../evaluate/load-target'
import { type Exercise, EXTRA_SPEC, referencesOf, solutionName, specName } from '../track/exercise'
import { extraTestFaults } from './extra-tests'
import { attempt, type Fault } from './fault'
import { lintFaults } from './lint'
import { probeFaults } from './probe'
import { exampleFaults } from './prose'
import { mistakeFaults, referenceFaults, stubFaults } from './verdicts'

export interface Tools {
  readonly evaluator: Evaluator
  readonly adviser: Adviser
}

async function behaviourFaults(
  exercise: Exercise,
  references: readonly Target[],
  evaluator: Evaluator,
): Promise<Fault[]> {
  const last = references.at(-1)
  const stub = await stubFaults(exercise, evaluator)
  const failing = await referenceFaults(references, evaluator)
  const mistakes = await mistakeFaults(exercise, evaluator)
  const extra = await attempt('spec', EXTRA_SPEC, () =>
    extraTestFaults(exercise, references, evaluator),
  )
  const examples = last ? await exampleFaults(exercise, last.code, evaluator.checker) : []
  // A reference that fails would disagree too, which is the same fault told twice.
  const isSound = !failing.some(({ check }) => check === 'references')
  const probe = isSound
    ? await attempt('probe', 'probe.ts', () => probeFaults(exercise, references, evaluator.checker))
    : []
  return [...stub, ...failing, ...mistakes, ...extra, ...probe, ...examples]
}

export async function runFaults(
  exercise: Exercise,
  { evaluator, adviser }: Tools,
): Promise<Fault[]> {
  const { slug, folder } = exercise
  if (![solutionName(slug), specName(slug)].every((name) => isFile(path.join(folder, name))))
    return []
  const references = referencesOf(exercise).map((each) => referenceTarget(exercise, each))
  const code = references.map((reference) => reference.code)
  const faults = await Promise.all([
    behaviourFaults(exercise, references, evaluator),
    attempt('references', 'iterations/', () => lintFaults(exercise, code, adviser)),
  ])
  return faults.flat()
}
