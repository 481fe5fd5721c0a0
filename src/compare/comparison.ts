import pMap from 'p-map'
import { concurrencyFor, type Evaluator } from '../evaluate/evaluator'
import type { Target } from '../evaluate/target'
import {
  passesEveryTest,
  type Score,
  scoreOf,
  type TestResult,
  type Verdict,
} from '../runner/verdict'
import type { Exercise } from '../track/exercise'
import type { Misuse } from '../track/probe'
import { observeBehaviour } from './behaviour'
import { type Cost, measureCost } from './cost/cost'
import { type Differences, findDifferences } from './differences'
import { compileTarget, sourceOf } from './compile-target'
import type { Finding } from './finding'
import { type LoadedProbe, loadProbe } from './load-probe'
import { rejectedMisuses } from './misuses'
import type { CompiledCode } from './modules'
import type { ReferenceCache } from './reference-cache'
import { ScenarioRunner } from './scenarios/scenario-runner'
import { scenariosOf } from './search'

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
  readonly evaluator: Evaluator
  readonly cache: ReferenceCache
  readonly signal?: AbortSignal
  /** Without it nothing is timed, and the result is the same on every run. */
  readonly cost: boolean
  readonly onProgress?: (label: string, done: number, total: number) => void
}

interface Judged {
  readonly target: Target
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
  passing: readonly Judged[],
  { evaluator, cache }: CompareOptions,
): Promise<MisuseRow[]> {
  const misuses = probe.misuses ?? []
  const rejections = await Promise.all(
    passing.map(({ target }) =>
      cache.remember(target, misuses, () => rejectedMisuses(misuses, target, evaluator.checker)),
    ),
  )
  return misuses.map((misuse, index) => {
    const namesWhere = (isRejected: boolean): string[] =>
      passing
        .filter((_, which) => rejections[which]?.[index] === isRejected)
        .map(({ target }) => target.name)
    return { ...misuse, rejectedBy: namesWhere(true), acceptedBy: namesWhere(false) }
  })
}

function summaryOf({ target, verdict }: Judged, findings: readonly Finding[]): Compared {
  const [typeError] = passesEveryTest(verdict) ? verdict.typeErrors : []
  const message =
    verdict.message ?? (typeError && `${typeError.file}:${typeError.line}: ${typeError.message}`)
  return { name: target.name, ...scoreOf(verdict), message, findings }
}

async function findingsOf(
  probe: LoadedProbe,
  { target, compiled, runner }: Runnable,
  cache: ReferenceCache,
): Promise<Finding[]> {
  const { subjects } = probe
  for (const [index, subject] of subjects.entries()) {
    const scenarios = scenariosOf(subject)
    const traces = await cache.remember(
      target,
      [probe.compiled, 'traces', index],
      () => runner.runAll(subject, scenarios),
      (all) => !all.includes(undefined),
    )
    runner.preload(subject, scenarios, traces)
  }
  const declared =
    target.origin.kind === 'reference' ? target.origin.reference.design?.findings : []
  return cache.remember(
    target,
    [probe.compiled, 'findings'],
    () => observeBehaviour(subjects, runner, sourceOf(compiled)),
    // On a busy machine a large input is given up, and its finding is missed.
    (found) =>
      (declared ?? []).every((id) => id === 'slow-growth' || found.some((each) => each.id === id)),
  )
}

/** How much of a comparison is known. */
export type Stage = 'verdicts' | 'behaviour' | 'cost'

/** Gets each target's verdict, and then looks at what the spec leaves free. Each stage adds to the last. */
export async function* compareInStages(
  exercise: Exercise,
  targets: readonly Target[],
  options: CompareOptions,
): AsyncGenerator<{ readonly stage: Stage; readonly comparison: Comparison }> {
  const { evaluator, cache, signal } = options
  const onProgress = (label: string, done: number, total: number): void => {
    signal?.throwIfAborted()
    options.onProgress?.(label, done, total)
  }

  const judged: Judged[] = []
  for (const target of targets) {
    onProgress('Running the spec', judged.length, targets.length)
    const verdict = await cache.remember(
      target,
      'verdict',
      () => evaluator.evaluate(target, { signal }),
      ({ status }) => status === 'pass',
    )
    judged.push({ target, verdict })
  }
  const findings = new Map<string, Finding[]>()
  const comparisonWith = (
    parts: Differences & Pick<Comparison, 'misuses' | 'cost'>,
  ): Comparison => ({
    exercise: exercise.slug,
    candidates: judged.map((each) => summaryOf(each, findings.get(each.target.name) ?? [])),
    tests: testRows(judged.map(({ verdict }) => verdict)),
    ...parts,
  })
  yield {
    stage: 'verdicts',
    comparison: comparisonWith({ differences: [], inputsTried: 0, misuses: [] }),
  }

  const transpiler = cache.transpiler(evaluator.checker)
  const probe = await loadProbe(exercise, transpiler)
  const runnables: Runnable[] = []
  for (const each of judged.filter(({ verdict }) => verdict.kind === 'finished')) {
    const isOurs = each.target.origin.kind === 'reference'
    const compiled = await compileTarget(each.target, isOurs ? transpiler : evaluator.checker)
    runnables.push({ ...each, compiled, runner: new ScenarioRunner(compiled) })
  }
  const passing = runnables.filter(({ verdict }) => passesEveryTest(verdict))
  let differences: Differences
  try {
    const observe = async (each: Runnable): Promise<void> => {
      onProgress('Looking at behaviour', findings.size, passing.length)
      findings.set(each.target.name, await findingsOf(probe, each, cache))
    }
    await pMap(passing, observe, { concurrency: concurrencyFor(passing.length) })
    differences = await findDifferences(
      probe.subjects,
      runnables.map(({ runner }) => runner),
    )
  } finally {
    for (const { runner } of runnables) runner.close()
  }
  const behaviour = { ...differences, misuses: await misuseRows(probe, passing, options) }
  yield { stage: 'behaviour', comparison: comparisonWith(behaviour) }

  if (!options.cost || passing.length === 0) return
  const measured = await measureCost(
    probe,
    passing.map(({ compiled }) => compiled),
    {
      signal,
      earlier: passing.map(({ target }) => cache.samplesOf(target, probe.compiled)),
      onProgress: (done, total) => onProgress('Measuring cost', done, total),
    },
  )
  for (const [name, finding] of measured.findings)
    findings.set(name, [...(findings.get(name) ?? []), finding])
  yield { stage: 'cost', comparison: comparisonWith({ ...behaviour, cost: measured.cost }) }
}
