import path from 'node:path'
import pMap from 'p-map'
import { Adviser } from '../advice/adviser'
import { isFile } from '../base/files'
import { fingerprint } from '../base/hash'
import { packageRoot } from '../base/installation'
import { concurrencyFor, Evaluator } from '../evaluate/evaluator'
import { FAILURES_FILE } from '../help/known-failures'
import {
  type Exercise,
  exerciseText,
  EXTRA_SPEC,
  flawsOf,
  readExercise,
  referencesOf,
  solutionName,
  specName,
} from '../track/exercise'
import { mistakesOf } from '../track/mistakes'
import { Cache } from '../workspace/cache'
import { hashOfCode, readCode } from '../workspace/code'
import type { Workspace } from '../workspace/workspace'
import { designFaults } from './designs'
import { attempt, type Fault, PROSE_FILES } from './fault'
import { fileFaults, nameInside } from './files'
import { metadataFaults } from './metadata'
import { recordFailures } from './mistakes'
import { MUTANTS_FILE } from './mutants/equivalent'
import { type MutantResult, testMutants } from './mutants/run'
import type { MutantCounts } from './mutants/score'
import { partTextFaults } from './parts'
import { linkFaults } from './prose'
import { runFaults } from './run-checks'

export interface Verified {
  readonly slug: string
  readonly faults: readonly Fault[]
  readonly mutants?: MutantCounts
}

export interface VerifyOptions {
  readonly track: readonly Exercise[]
  /** Where the cache is. Without a workspace, it is in the installation. */
  readonly workspace: Workspace | undefined
  /** Runs every check, whatever the cache holds. */
  readonly fresh?: boolean
  /** Also tests the mutants of each exercise that has no other fault. */
  readonly mutants?: boolean
  /** First writes down how each mistake fails. */
  readonly record?: boolean
  readonly onVerified: () => void
}

/** Every file that the slow checks read: the exercise's own, and any that those import from outside it. */
function contentOf(exercise: Exercise): unknown {
  const { slug, folder } = exercise
  const sources = [
    ...[solutionName(slug), specName(slug), EXTRA_SPEC, 'probe.ts'].map((name) =>
      path.join(folder, name),
    ),
    ...referencesOf(exercise).map(({ file }) => file),
    ...mistakesOf(exercise).map(({ file }) => file),
    ...flawsOf(exercise),
  ]
  return [
    slug,
    ['exercise.json', FAILURES_FILE, ...PROSE_FILES].map((name) => exerciseText(exercise, name)),
    sources.filter(isFile).map((file) => [nameInside(exercise, file), hashOfCode(readCode(file))]),
  ]
}

/** Checks the exercises in `folders` against the standard in docs/authoring.md. */
export async function verifyExercises(
  folders: readonly string[],
  { track, workspace, fresh, mutants, record, onVerified }: VerifyOptions,
): Promise<Verified[]> {
  const home = workspace ?? { root: packageRoot }
  const passed = new Cache<boolean>(home, 'verify')
  const cache = new Cache<MutantResult>(home, 'mutants')
  const concurrency = concurrencyFor(folders.length)
  const adviser = new Adviser()
  // Each exercise has one to itself, where its spec stays compiled from one candidate to the next.
  const evaluators = Array.from({ length: concurrency }, () => new Evaluator())
  const idle = [...evaluators]

  function withIdleEvaluator<Result>(
    work: (evaluator: Evaluator) => Promise<Result>,
  ): Promise<Result> {
    const evaluator = idle.pop() as Evaluator
    return work(evaluator).finally(() => idle.push(evaluator))
  }

  /** Only a pass is kept, so a fault that came by chance is never told twice. */
  async function slowFaults(exercise: Exercise): Promise<Fault[]> {
    const content = contentOf(exercise)
    if (!fresh && passed.get(content)) return []
    const faults = await withIdleEvaluator((evaluator) =>
      runFaults(exercise, { evaluator, adviser }),
    )
    // A file that was saved meanwhile may have been checked in either version.
    if (fingerprint(contentOf(exercise)) === fingerprint(content))
      passed.set(content, faults.length === 0)
    return faults
  }

  async function verify(folder: string): Promise<Verified> {
    let counts: MutantCounts | undefined
    const faults = await attempt('metadata', 'exercise.json', async () => {
      const exercise = readExercise(folder)
      if (record) await withIdleEvaluator((evaluator) => recordFailures(exercise, evaluator))
      const found = [
        ...metadataFaults(exercise, track),
        ...designFaults(exercise),
        ...(await attempt('files', '.', () => [
          ...fileFaults(exercise),
          ...linkFaults(exercise),
          ...partTextFaults(exercise),
        ])),
        ...(await attempt('files', '.', () => slowFaults(exercise))),
      ]
      if (!mutants || found.length > 0) return found
      return attempt('mutants', MUTANTS_FILE, async () => {
        const tested = await withIdleEvaluator((evaluator) =>
          testMutants(exercise, { evaluator, cache, fresh }),
        )
        counts = tested.mutants
        return tested.faults
      })
    })
    onVerified()
    return { slug: path.basename(folder), faults, mutants: counts }
  }

  try {
    return await pMap(folders, verify, { concurrency })
  } finally {
    for (const each of [adviser, ...evaluators]) each.close()
  }
}
