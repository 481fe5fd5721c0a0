import type { Checker } from '../runner/checker/checker'
import type { Candidate } from '../runner/job'
import type { Exercise } from '../track/exercise'
import { observeBehaviour } from './behaviour'
import { measureCost } from './cost/cost'
import type { CompiledCode } from './cost/measure'
import type { Finding } from './finding'
import { compile, loadProbe } from './load-probe'
import { ScenarioRunner } from './scenarios/scenario-runner'

export async function contenderOf(candidate: Candidate, checker: Checker): Promise<CompiledCode> {
  return {
    name: candidate.name,
    compiled: await compile(candidate, checker),
    confined: !candidate.trusted,
  }
}

export const scenarioRunnerFor = (
  { name, compiled, confined }: CompiledCode,
  limitSeconds?: number,
): ScenarioRunner => new ScenarioRunner(name, compiled, confined, limitSeconds)

export const sourceOf = ({ compiled }: CompiledCode): string =>
  Object.values(compiled.files).join('\n')

export interface ExamineOptions {
  /** A judge's will do. */
  readonly checker: Checker
  /** Also look for `slow-growth`, which takes about a second of timing. */
  readonly timed: boolean
}

/**
 * The findings for one candidate. This runs its code, confined if it is not trusted. Call it only
 * when `passesEveryTest`: what a wrong solution does is for its failing tests to say.
 */
export async function examine(
  exercise: Exercise,
  candidate: Candidate,
  { checker, timed }: ExamineOptions,
): Promise<Finding[]> {
  const probe = await loadProbe(exercise, checker)
  const code = await contenderOf(candidate, checker)
  const runner = scenarioRunnerFor(code)
  const findings = await observeBehaviour(probe.subjects, runner, sourceOf(code)).finally(() =>
    runner.close(),
  )
  if (!timed) return findings
  const measured = await measureCost(probe, [code], { growthOnly: true })
  return [...findings, ...measured.findings.values()]
}
