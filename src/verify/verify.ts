import path from 'node:path'
import { Adviser } from '../advice/adviser'
import { isFile } from '../base/files'
import { UserError } from '../base/user-error'
import type { Judge } from '../runner/runner'
import { judgeEach, laneCount } from '../runner/panel'
import {
  type Exercise,
  readExercise,
  referencesOf,
  solutionName,
  specName,
} from '../track/exercise'
import { referenceEntry } from '../workspace/candidates'
import { type Fault, faultsIn } from './fault'
import { fileFaults } from './files'
import { lintFaults } from './lint'
import { metadataFaults } from './metadata'
import { probeFaults } from './probe'
import { exampleFaults, linkFaults } from './prose'
import { mistakeFaults, referenceFaults, stubFaults } from './verdicts'

export interface Verified {
  readonly slug: string
  readonly faults: readonly Fault[]
}

/** A file that cannot be read is a fault of the exercise, and the other checks go on. */
async function attempt(
  check: Fault['check'],
  file: string,
  run: () => Fault[] | Promise<Fault[]>,
): Promise<Fault[]> {
  try {
    return await run()
  } catch (error) {
    if (error instanceof UserError) return [faultsIn(check)(file, error.message)]
    throw error
  }
}

async function runFaults(exercise: Exercise, judge: Judge, adviser: Adviser): Promise<Fault[]> {
  const { slug, folder } = exercise
  if (![solutionName(slug), specName(slug)].every((name) => isFile(path.join(folder, name))))
    return []
  const references = referencesOf(exercise).map((each) => referenceEntry(exercise, each))
  const candidates = references.map(({ candidate }) => candidate)
  const last = candidates.at(-1)

  const linting = attempt('references', 'iterations/', () =>
    lintFaults(exercise, candidates, adviser),
  )
  const stub = await stubFaults(exercise, judge)
  const failing = await referenceFaults(exercise, references, judge)
  const mistakes = await mistakeFaults(exercise, judge)
  const examples = last ? await exampleFaults(exercise, last, judge.checker) : []
  // A reference that fails would disagree too, which is the same fault told twice.
  const isSound = !failing.some(({ check }) => check === 'references')
  const probe = isSound
    ? await attempt('probe', 'probe.ts', () => probeFaults(exercise, candidates, judge.checker))
    : []
  return [...stub, ...failing, ...(await linting), ...mistakes, ...probe, ...examples]
}

async function faultsOf(
  exercise: Exercise,
  track: readonly Exercise[],
  judge: Judge,
  adviser: Adviser,
): Promise<Fault[]> {
  const metadata = metadataFaults(exercise, track)
  return [
    ...metadata,
    ...(await attempt('files', '.', () => [...fileFaults(exercise), ...linkFaults(exercise)])),
    ...(await attempt('files', '.', () => runFaults(exercise, judge, adviser))),
  ]
}

/** Checks the exercises in `folders` against the standard in docs/authoring.md. */
export async function verifyExercises(
  folders: readonly string[],
  track: readonly Exercise[],
  onVerified: (verified: Verified) => void,
): Promise<Verified[]> {
  const adviser = new Adviser()
  const lanes = Math.min(laneCount(), folders.length)
  try {
    return await judgeEach(folders, { lanes }, async (folder, judge) => {
      const faults = await attempt('metadata', 'exercise.json', () =>
        faultsOf(readExercise(folder), track, judge, adviser),
      )
      const verified = { slug: path.basename(folder), faults }
      onVerified(verified)
      return verified
    })
  } finally {
    adviser.close()
  }
}
