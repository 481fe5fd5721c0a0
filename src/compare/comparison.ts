import type { Candidate, Spec } from '../runner/job'
import type { Judge } from '../runner/runner'
import { laneCount, mapInLanes } from '../runner/panel'
import {
  passesEveryTest,
  type Score,
  scoreOf,
  type TestResult,
  type Verdict,
} from '../runner/verdict'
import type { Exercise } from '../track/exercise'
import type { Misuse } from '../track/probe'
import { trackSpec } from '../workspace/assignment'
import { observeBehaviour } from './behaviour'
import { type Cost, measureCost } from './cost/cost'
import type { CompiledCode } from './cost/measure'
import { type Differences, findDifferences } from './differences'
import { contenderOf, scenarioRunnerFor, sourceOf } from './examine'
import type { Finding } from './finding'
import { type LoadedProbe, loadProbe } from './load-probe'
import { rejectedMisuses } from './misuses'
import type { ScenarioRunner } from './scenarios/scenario-runner'

export interface Compared extends Score {
  readonly name: string
  /** Why it could not run, or its first type error. */
  readonly message?: string
  readonly findings: readonly Finding[]
}

export interface TestRow {
  readonly name: string
  /** One for each candidate. */
  readonly statuses: readonly TestResult['status'][]
}

export interface MisuseRow extends Misuse {
  readonly rejectedBy: readonly string[]
  readonly acceptedBy: readonly string[]
}

export interface Comparison extends Differences {
  readonly exercise: string
  readonly candidates: readonly Compared[]
  readonly tests: readonly TestRow[]
  readonly misuses: readonly MisuseRow[]
  readonly cost?: Cost
}

export interface CompareOptions {
  readonly judge: Judge
  /** Without it nothing is timed, and the result is the same on every run. */
  readonly cost: boolean
  readonly onProgress?: (label: string, done: number, total: number) => void
}

interface Judged {
  readonly candidate: Candidate
  readonly verdict: Verdict
}

/** A candidate whose spec ran to its end. */
interface Runnable extends Judged {
  readonly compiled: CompiledCode
  readonly runner: ScenarioRunner
}

function testRows(verdicts: readonly Verdict[]): TestRow[] {
  // A spec that did not load lists its tests from the source, where `it.each` is one test.
  const [fullest] = verdicts.toSorted((a, b) => b.tests.length - a.tests.length)
  return (fullest?.tests ?? []).map(({ name }, index) => ({
    name,
    statuses: verdicts.map(({ tests }) =>
      tests[index]?.name === name ? tests[index].status : 'not-run',
    ),
  }))
}

async function misuseRows(
  probe: LoadedProbe,
  spec: Spec,
  passing: readonly Judged[],
  judge: Judge,
): Promise<MisuseRow[]> {
  const misuses = probe.misuses ?? []
  const rejections = await Promise.all(
    passing.map(({ candidate }) => rejectedMisuses(misuses, spec, candidate, judge.checker)),
  )
  return misuses.map((misuse, index) => {
    const namesWhere = (isRejected: boolean): string[] =>
      passing
        .filter((_, which) => rejections[which]?.[index] === isRejected)
        .map(({ candidate }) => candidate.name)
    return { ...misuse, rejectedBy: namesWhere(true), acceptedBy: namesWhere(false) }
  })
}

function summaryOf({ candidate, verdict }: Judged, findings: readonly Finding[]): Compared {
  const [typeError] = passesEveryTest(verdict) ? verdict.typeErrors : []
  const message =
    verdict.message ?? (typeError && `${typeError.file}:${typeError.line}: ${typeError.message}`)
  return { name: candidate.name, ...scoreOf(verdict), message, findings }
}

/** Judges every candidate by the track's spec, and then looks at what the spec leaves free. */
export async function compareDesigns(
  exercise: Exercise,
  candidates: readonly Candidate[],
  options: CompareOptions,
): Promise<Comparison> {
  const { judge, onProgress = () => {} } = options
  const spec = trackSpec(exercise)
  const judged: Judged[] = []
  for (const candidate of candidates) {
    onProgress('Running the spec', judged.length, candidates.length)
    judged.push({ candidate, verdict: await judge.judge(spec, candidate) })
  }

  const probe = await loadProbe(exercise, judge.checker)
  const runners: Runnable[] = []
  for (const each of judged.filter(({ verdict }) => ['pass', 'fail'].includes(verdict.status))) {
    const compiled = await contenderOf(each.candidate, judge.checker)
    runners.push({ ...each, compiled, runner: scenarioRunnerFor(compiled) })
  }
  const passing = runners.filter(({ verdict }) => passesEveryTest(verdict))

  const findings = new Map<string, Finding[]>()
  let differences: Differences
  try {
    await mapInLanes(passing, laneCount(), async ({ compiled: candidate, runner }) => {
      onProgress('Looking at behaviour', findings.size, passing.length)
      findings.set(
        candidate.name,
        await observeBehaviour(probe.subjects, runner, sourceOf(candidate)),
      )
    })
    differences = await findDifferences(
      probe.subjects,
      runners.map(({ runner }) => runner),
    )
  } finally {
    for (const { runner } of runners) runner.close()
  }
  const misuses = await misuseRows(probe, spec, passing, judge)

  const measured =
    options.cost && passing.length > 0
      ? await measureCost(
          probe,
          passing.map(({ compiled }) => compiled),
          {
            onProgress: (done, total) => onProgress('Measuring cost', done, total),
          },
        )
      : undefined
  for (const [name, finding] of measured?.findings ?? []) findings.get(name)?.push(finding)

  return {
    exercise: exercise.slug,
    candidates: judged.map((each) => summaryOf(each, findings.get(each.candidate.name) ?? [])),
    ...differences,
    tests: testRows(judged.map(({ verdict }) => verdict)),
    misuses,
    cost: measured?.cost,
  }
}
