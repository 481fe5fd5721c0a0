import pMap from 'p-map'
import { concurrencyFor, type Evaluator } from '../evaluate/evaluator'
import type { Target } from '../evaluate/target'
import type { Checker } from '../runner/checker/checker'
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
import { compileTarget, sourceOf } from './examine'
import type { Finding } from './finding'
import { type LoadedProbe, loadProbe } from './load-probe'
import { rejectedMisuses } from './misuses'
import type { CompiledCode } from './modules'
import { ScenarioRunner } from './scenarios/scenario-runner'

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
  checker: Checker,
): Promise<MisuseRow[]> {
  const misuses = probe.misuses ?? []
  const rejections = await Promise.all(
    passing.map(({ target }) => rejectedMisuses(misuses, target, checker)),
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

/** Gets each target's verdict, and then looks at what the spec leaves free. */
export async function compareDesigns(
  exercise: Exercise,
  targets: readonly Target[],
  options: CompareOptions,
): Promise<Comparison> {
  const { evaluator, signal } = options
  const { checker } = evaluator
  const onProgress = (label: string, done: number, total: number): void => {
    signal?.throwIfAborted()
    options.onProgress?.(label, done, total)
  }
  const judged: Judged[] = []
  for (const target of targets) {
    onProgress('Running the spec', judged.length, targets.length)
    judged.push({ target, verdict: await evaluator.evaluate(target, { signal }) })
  }

  const probe = await loadProbe(exercise, checker)
  const runnables: Runnable[] = []
  for (const each of judged.filter(({ verdict }) => verdict.kind === 'finished')) {
    const compiled = await compileTarget(each.target, checker)
    runnables.push({ ...each, compiled, runner: new ScenarioRunner(compiled) })
  }
  const passing = runnables.filter(({ verdict }) => passesEveryTest(verdict))

  const findings = new Map<string, Finding[]>()
  let differences: Differences
  try {
    const observe = async ({ compiled, runner }: Runnable): Promise<void> => {
      onProgress('Looking at behaviour', findings.size, passing.length)
      findings.set(
        compiled.name,
        await observeBehaviour(probe.subjects, runner, sourceOf(compiled)),
      )
    }
    await pMap(passing, observe, { concurrency: concurrencyFor(passing.length) })
    differences = await findDifferences(
      probe.subjects,
      runnables.map(({ runner }) => runner),
    )
  } finally {
    for (const { runner } of runnables) runner.close()
  }
  const misuses = await misuseRows(probe, passing, checker)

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
    candidates: judged.map((each) => summaryOf(each, findings.get(each.target.name) ?? [])),
    ...differences,
    tests: testRows(judged.map(({ verdict }) => verdict)),
    misuses,
    cost: measured?.cost,
  }
}
