// Each mistake is rejected by the spec, and gets its own diagnosis.
import path from 'node:path'
import { listed } from '../base/words'
import type { Evaluator } from '../evaluate/evaluator'
import { fileTarget, mistakeTarget, trackSpec } from '../evaluate/load-target'
import { withSpec } from '../evaluate/target'
import { matchingMistakes, ownFailuresOf, specTextOf } from '../help/diagnose'
import { failuresOf } from '../help/failures'
import {
  FAILURES_FILE,
  FAILURES_FORMAT,
  type KnownFailures,
  knownFailuresText,
  readKnownFailures,
} from '../help/known-failures'
import { specHash } from '../runner/job'
import type { Verdict } from '../runner/verdict'
import { type Exercise, solutionName } from '../track/exercise'
import { messageFor, type Mistake, mistakesOf } from '../track/mistakes'
import { replaceFile } from '../workspace/atomic'
import { attempt, type Fault, faultsIn } from './fault'
import { cannotRun } from './verdicts'

type Rejected = Mistake & { readonly verdict: Verdict }

const fault = ({ name }: Mistake, message: string): Fault =>
  faultsIn('mistakes')(`mistakes/${name}`, message)

/** In format 1 they are optional, but then for all of its mistakes or none. */
function hasDiagnoses(exercise: Exercise): boolean {
  return exercise.format > 1 || mistakesOf(exercise).some(({ id }) => messageFor(exercise, id))
}

async function runMistakes(
  exercise: Exercise,
  evaluator: Evaluator,
): Promise<{ rejected: Rejected[]; faults: Fault[] }> {
  const bail = !hasDiagnoses(exercise)
  const rejected: Rejected[] = []
  const faults: Fault[] = []
  for (const mistake of mistakesOf(exercise)) {
    const name = `mistakes/${mistake.name}`
    const found = await attempt('mistakes', name, async () => {
      const target = mistakeTarget(exercise, mistake.file, name)
      const verdict = await evaluator.evaluate(withSpec(target, { ...target.spec, bail }))
      const problem =
        verdict.status === 'pass'
          ? 'The spec accepts this mistake. Add a test that rejects it.'
          : cannotRun(verdict, mistake.file)
      if (problem !== undefined) return [fault(mistake, problem)]
      rejected.push({ ...mistake, verdict })
      return []
    })
    faults.push(...found)
  }
  return { rejected, faults }
}

/** Writes down how each mistake fails now. `mistakeFaults` reports those that do not. */
export async function recordFailures(exercise: Exercise, evaluator: Evaluator): Promise<void> {
  if (!hasDiagnoses(exercise)) return
  const spec = trackSpec(exercise)
  const stub = path.join(exercise.folder, solutionName(exercise.slug))
  const { rejected } = await runMistakes(exercise, evaluator)
  const known: KnownFailures = {
    format: FAILURES_FORMAT,
    specHash: specHash(spec),
    stub: ownFailuresOf(exercise, spec, await evaluator.evaluate(fileTarget(stub, stub, spec))),
    mistakes: Object.fromEntries(
      rejected.map(({ name, verdict }) => [name, failuresOf(verdict, specTextOf(spec))]),
    ),
  }
  replaceFile(path.join(exercise.folder, FAILURES_FILE), knownFailuresText(known))
}

function messageFaults(exercise: Exercise): Fault[] {
  return mistakesOf(exercise)
    .filter(({ id }) => messageFor(exercise, id) === undefined)
    .map((mistake) =>
      fault(
        mistake,
        mistake.isVariant
          ? 'Name a variant <mistake>--<design>, after a mistake that has a diagnosis.'
          : 'Add a paragraph at its top that starts with "Diagnosis:", for the learner who makes it.',
      ),
    )
}

function diagnosisFaults(exercise: Exercise, rejected: readonly Rejected[]): Fault[] {
  const spec = trackSpec(exercise)
  const known = readKnownFailures(exercise)
  const record = `Run \`reprise verify ${exercise.slug} --record\`.`
  if (known?.specHash !== specHash(spec)) {
    const cause = known
      ? 'It was written for another version of the spec.'
      : 'This file is missing.'
    return [faultsIn('mistakes')(FAILURES_FILE, `${cause} ${record}`)]
  }
  return rejected.flatMap((mistake) => {
    const ids = matchingMistakes(exercise, known, spec, mistake.verdict)
    if (!ids.includes(mistake.id))
      return [
        fault(
          mistake,
          `It does not fail as ${FAILURES_FILE} says, so it gets no diagnosis. ${record}`,
        ),
      ]
    const others = ids.filter((id) => id !== mistake.id)
    if (others.length === 0) return []
    const fix = 'Add a test that tells them apart, or keep only one.'
    return [
      fault(mistake, `It fails just as ${listed(others)} does, so it gets no diagnosis. ${fix}`),
    ]
  })
}

export async function mistakeFaults(exercise: Exercise, evaluator: Evaluator): Promise<Fault[]> {
  const { rejected, faults } = await runMistakes(exercise, evaluator)
  if (!hasDiagnoses(exercise)) return faults
  return [
    ...faults,
    ...messageFaults(exercise),
    ...(await attempt('mistakes', FAILURES_FILE, () => diagnosisFaults(exercise, rejected))),
  ]
}
