import { listed } from '../base/words'
import { observeBehaviour } from '../compare/behaviour'
import { measure } from '../compare/cost/measure'
import { findDifferences } from '../compare/differences'
import { compileTarget, sourceOf } from '../compare/compile-target'
import { type LoadedProbe, loadProbe } from '../compare/load-probe'
import type { CompiledCode } from '../compare/modules'
import { ScenarioRunner } from '../compare/scenarios/scenario-runner'
import { scenariosOf } from '../compare/search'
import type { Target } from '../evaluate/target'
import type { Checker } from '../runner/checker/checker'
import { type Exercise, inReadingOrder } from '../track/exercise'
import { type Fault, faultsIn } from './fault'

/** A busy machine must not turn a reference's finding into a scenario that was given up. */
export const PATIENT_SECONDS = 30

const fault = (message: string): Fault => faultsIn('probe')('probe.ts', message)

/** References also "agree" when the probe misnames a method and all of them throw. */
async function emptyScenarioFaults(
  { subjects }: LoadedProbe,
  runner: ScenarioRunner,
): Promise<Fault[]> {
  const faults: Fault[] = []
  for (const subject of subjects) {
    const traces = await runner.runAll(subject, scenariosOf(subject))
    const texts = traces
      .flatMap((trace) => trace ?? [])
      .flatMap(({ result = '', state = '' }) => [result, state])
    const mistake = texts.find((text) =>
      /^throws (ReferenceError|SyntaxError|.* is not a (function|constructor))/.test(text),
    )
    if (traces.includes(undefined))
      faults.push(fault(`${runner.name} hangs or crashes on a scenario.`))
    else if (mistake !== undefined)
      faults.push(fault(`A scenario ${mistake}. Check the names in it.`))
    else if (texts.every((text) => text === '' || text === '[object]')) {
      faults.push(
        fault('A subject shows nothing of itself. Give it an `observe`, or steps with results.'),
      )
    }
  }
  return faults
}

/** Runs each workload, to see that it runs. Nothing here depends on how long it takes. */
async function workloadFaults(probe: LoadedProbe, candidate: CompiledCode): Promise<Fault[]> {
  const { workloads, compiled, instance } = probe
  const tasks = workloads.map(({ growth }, workload) => ({ workload, size: growth?.sizes[0] ?? 1 }))
  const plan = {
    probe: compiled,
    tasks: instance ? [...tasks, 'memory' as const] : tasks,
    rounds: 1,
    dryRun: true,
  }
  const [samples = []] = await measure([candidate], plan)
  const isNarrow = (sizes: readonly number[]): boolean =>
    sizes.length < 3 ||
    sizes.some((size, index) => size <= (sizes[index - 1] ?? 0)) ||
    (sizes.at(-1) ?? 0) < 8 * (sizes[0] ?? 0)
  return [
    ...samples.flatMap(({ failure }, index) =>
      failure?.kind === 'throw'
        ? [`"${workloads[index]?.name ?? 'instance'}" ${failure.message}`]
        : [],
    ),
    ...workloads
      .filter(({ growth }) => growth && isNarrow(growth.sizes))
      .map(
        ({ name }) =>
          `Give "${name}" at least three rising sizes, the last at least 8 times the first.`,
      ),
  ].map(fault)
}

/** `slow-growth` takes timing, which a check that must never fail by chance cannot use. */
async function untrueFindings(
  exercise: Exercise,
  probe: LoadedProbe,
  index: number,
  candidate: CompiledCode,
  runner: ScenarioRunner,
): Promise<Fault[]> {
  const { name = '', design } = inReadingOrder(exercise)[index] ?? {}
  const found = await observeBehaviour(probe.subjects, runner, sourceOf(candidate))
  const declared = (design?.findings ?? []).filter((id) => id !== 'slow-growth')
  const unseen = declared.filter((id) => !found.some((finding) => finding.id === id))
  return [
    ...found
      .filter(({ id }) => !declared.some((each) => each === id))
      .map(
        ({ id, example }) => `${name} gets ${id}. Mend it, or list it in its findings.\n${example}`,
      ),
    ...(unseen.length > 0
      ? [`${name} lists ${listed(unseen)}, which the probe does not find.`]
      : []),
  ].map((message) => faultsIn('probe')('exercise.json', message))
}

export async function probeFaults(
  exercise: Exercise,
  references: readonly Target[],
  checker: Checker,
): Promise<Fault[]> {
  const probe = await loadProbe(exercise, checker)
  const candidates = await Promise.all(references.map((each) => compileTarget(each, checker)))
  const runnables = candidates.map((candidate) => ({
    candidate,
    runner: new ScenarioRunner(candidate, PATIENT_SECONDS),
  }))
  const last = runnables.at(-1)
  if (last === undefined) return []
  if (probe.subjects.length + (probe.misuses?.length ?? 0) === 0) {
    return [fault('Give the probe a subject, or a misuse if the exercise is only about types.')]
  }
  try {
    const { differences } = await findDifferences(
      probe.subjects,
      runnables.map(({ runner }) => runner),
    )
    const faults = differences.map(({ a, b, input, aResult, bResult }) =>
      fault(
        `The references must agree, but ${a} gives ${aResult} and ${b} gives ${bResult} for\n${input}`,
      ),
    )
    for (const [index, { candidate, runner }] of runnables.entries()) {
      faults.push(...(await untrueFindings(exercise, probe, index, candidate, runner)))
    }
    return [
      ...faults,
      ...(await emptyScenarioFaults(probe, last.runner)),
      ...(await workloadFaults(probe, last.candidate)),
    ]
  } finally {
    for (const { runner } of runnables) runner.close()
  }
}
