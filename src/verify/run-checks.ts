// The checks that compile or run an exercise's code. They take seconds, so their result is cached.
import path from 'node:path'
import { isFile } from '../base/files'
import type { Tools } from '../challenge/tools'
import type { Target } from '../evaluate/target'
import { referenceTarget } from '../evaluate/load-target'
import {
  type Exercise,
  EXTRA_SPEC,
  inReadingOrder,
  solutionName,
  specName,
} from '../track/exercise'
import { challengeFaults } from './challenges'
import { recognitionFaults } from './designs'
import { extraTestFaults } from './extra-tests'
import { attempt, type Fault } from './fault'
import { lintFaults } from './lint'
import { mistakeFaults } from './mistakes'
import { probeFaults } from './probe'
import { exampleFaults } from './prose'
import { referenceFaults, stubFaults } from './verdicts'

async function behaviourFaults(
  exercise: Exercise,
  references: readonly Target[],
  tools: Tools,
): Promise<Fault[]> {
  const { evaluator } = tools
  const last = references.at(-1)
  const stub = await stubFaults(exercise, evaluator)
  const failing = await referenceFaults(exercise, references, evaluator)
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
  const challenges = isSound
    ? await attempt('challenges', 'exercise.json', () => challengeFaults(exercise, tools))
    : []
  return [...stub, ...failing, ...mistakes, ...extra, ...probe, ...challenges, ...examples]
}

export async function runFaults(exercise: Exercise, tools: Tools): Promise<Fault[]> {
  const { slug, folder } = exercise
  if (![solutionName(slug), specName(slug)].every((name) => isFile(path.join(folder, name))))
    return []
  const references = inReadingOrder(exercise).map((each) => referenceTarget(exercise, each))
  const code = references.map((reference) => reference.code)
  const faults = await Promise.all([
    behaviourFaults(exercise, references, tools),
    attempt('references', 'iterations/', () => lintFaults(exercise, code, tools.adviser)),
    attempt('designs', 'exercise.json', () => recognitionFaults(exercise, tools.adviser)),
  ])
  return faults.flat()
}
