import { runsConfined, type Target } from '../evaluate/target'
import type { Checker } from '../runner/checker/checker'
import type { Exercise } from '../track/exercise'
import { observeBehaviour } from './behaviour'
import { measureCost } from './cost/cost'
import type { Finding } from './finding'
import { compile, loadProbe } from './load-probe'
import type { CompiledCode } from './modules'
import { ScenarioRunner } from './scenarios/scenario-runner'

export async function compileTarget(target: Target, checker: Checker): Promise<CompiledCode> {
  return {
    name: target.name,
    confined: runsConfined(target),
    compiled: await compile(target.code, checker),
  }
}

export const sourceOf = ({ compiled }: CompiledCode): string =>
  Object.values(compiled.files).join('\n')

/**
 * The findings for one candidate. This runs its code, confined if it is not trusted. Call it only
 * when `passesEveryTest`: what a wrong solution does is for its failing tests to say.
 */
export async function examine(
  exercise: Exercise,
  target: Target,
  checker: Checker,
): Promise<Finding[]> {
  const probe = await loadProbe(exercise, checker)
  const code = await compileTarget(target, checker)
  const runner = new ScenarioRunner(code)
  const findings = await observeBehaviour(probe.subjects, runner, sourceOf(code)).finally(() =>
    runner.close(),
  )
  const measured = await measureCost(probe, [code], { growthOnly: true })
  return [...findings, ...measured.findings.values()]
}
