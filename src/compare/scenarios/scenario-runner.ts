import { distFile } from '../../base/installation'
import { Supervisor } from '../../runner/process/supervisor'
import { LATE_OPTIMISER_FLAGS } from '../../runner/process/worker-process'
import type { Scenario, Subject } from '../../track/probe'
import type { CompiledCode } from '../modules'
import {
  type Conditions,
  type ScenarioEvent,
  type ScenarioRequest,
  type Script,
  scriptOf,
  type Trace,
} from './trace'

export const SCENARIO_LIMIT_SECONDS = 3

/**
 * How deep code can recurse depends on what the optimiser has done so far. Without it the limit is
 * the same on every run, and a little extra stack makes an example overflow anywhere else too.
 */
const STEADY_STACK = ['--no-opt', '--no-maglev', '--stack-size=1200']

type ScenarioSupervisor = Supervisor<ScenarioRequest, ScenarioEvent, void>

function supervisorFor(confined: boolean, nodeFlags = LATE_OPTIMISER_FLAGS): ScenarioSupervisor {
  const script = distFile('compare', 'scenarios', 'worker.js')
  return new Supervisor({ name: "the probe's scenarios", script, confined, nodeFlags })
}

function keysOf(
  { observe }: Subject,
  scripts: readonly Script[],
  conditions: Conditions,
): string[] {
  const prefix = JSON.stringify([observe, conditions])
  return scripts.map((script) => prefix + JSON.stringify(script))
}

/** Runs scenarios against one candidate, in a process of its own, and remembers the traces. */
export class ScenarioRunner {
  readonly name: string
  private supervisor: ScenarioSupervisor
  private hasSteadyStack = false
  private readonly known = new Map<string, Trace>()

  constructor(
    private readonly candidate: CompiledCode,
    private readonly limitSeconds: number = SCENARIO_LIMIT_SECONDS,
  ) {
    this.name = candidate.name
    this.supervisor = supervisorFor(candidate.confined)
  }

  /** Stops at the first scenario that hangs or crashes, so the result may be the shorter. */
  async runAll(
    subject: Subject,
    scenarios: readonly Scenario[],
    conditions: Conditions = {},
  ): Promise<Trace[]> {
    const { observe } = subject
    const scripts = scenarios.map(scriptOf)
    const allKeys = keysOf(subject, scripts, conditions)
    // What hung once is not tried again, and neither is anything after it.
    const hang = allKeys.findIndex((key) => this.known.has(key) && !this.known.get(key))
    const keys = hang === -1 ? allKeys : allKeys.slice(0, hang + 1)
    const fresh = [...new Map(keys.map((key, index) => [key, scripts[index] as Script]))].filter(
      ([key]) => !this.known.has(key),
    )
    const traces = await this.send({
      ...conditions,
      observe,
      scripts: fresh.map(([, script]) => script),
    })
    traces.forEach((trace, index) => this.known.set(fresh[index]?.[0] ?? '', trace))

    const notRun = keys.findIndex((key) => !this.known.has(key))
    return keys.slice(0, notRun === -1 ? undefined : notRun).map((key) => this.known.get(key))
  }

  async run(subject: Subject, scenario: Scenario, conditions?: Conditions): Promise<Trace> {
    return (await this.runAll(subject, [scenario], conditions))[0]
  }

  /** Takes the traces of an earlier run, so that these scenarios need not run again. */
  preload(subject: Subject, scenarios: readonly Scenario[], traces: readonly Trace[]): void {
    const keys = keysOf(subject, scenarios.map(scriptOf), {})
    traces.forEach((trace, index) => this.known.set(keys[index] ?? '', trace))
  }

  close(): void {
    this.supervisor.close()
  }

  private async send(request: Omit<ScenarioRequest, 'solution'>): Promise<Trace[]> {
    if (request.scripts.length === 0) return []
    const { events } = await this.supervisor.request(
      { ...request, solution: this.candidate.compiled },
      { limitAfter: () => this.limitSeconds * 1000 },
    )
    const traces = events.filter((event) => event !== 'ready')
    // V8 gives this error no code.
    if (!this.hasSteadyStack && JSON.stringify(traces).includes('Maximum call stack')) {
      this.hasSteadyStack = true
      this.supervisor.close()
      this.supervisor = supervisorFor(this.candidate.confined, STEADY_STACK)
      return this.send(request)
    }
    return traces.length < request.scripts.length ? [...traces, undefined] : traces
  }
}
