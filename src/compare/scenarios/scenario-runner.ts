import { distFile } from '../../base/installation'
import { Child } from '../../runner/process/worker-process'
import type { Scenario, Subject } from '../../track/probe'
import type { Compiled } from '../modules'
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

/** Plays scenarios against one candidate, in a process of its own, and remembers the traces. */
export class ScenarioRunner {
  private child: Child<ScenarioRequest, ScenarioEvent, void> | undefined
  private nodeFlags: readonly string[] = []
  private readonly known = new Map<string, Trace>()

  constructor(
    readonly name: string,
    private readonly solution: Compiled,
    private readonly confined: boolean,
    private readonly limitSeconds: number = SCENARIO_LIMIT_SECONDS,
  ) {}

  /** Stops at the first scenario that hangs or crashes, so the result may be the shorter. */
  async runAll(
    subject: Subject,
    scenarios: readonly Scenario[],
    conditions: Conditions = {},
  ): Promise<Trace[]> {
    const { observe } = subject
    const keyOf = (script: Script): string => JSON.stringify([observe, conditions, script])
    const scripts = new Map(scenarios.map(scriptOf).map((script) => [keyOf(script), script]))
    const fresh = [...scripts].filter(([key]) => !this.known.has(key))
    const traces = await this.send({
      ...conditions,
      observe,
      scripts: fresh.map(([, script]) => script),
    })
    traces.forEach((trace, index) => this.known.set(fresh[index]?.[0] ?? '', trace))

    const keys = scenarios.map((scenario) => keyOf(scriptOf(scenario)))
    const notRun = keys.findIndex((key) => !this.known.has(key))
    return keys.slice(0, notRun === -1 ? undefined : notRun).map((key) => this.known.get(key))
  }

  async run(subject: Subject, scenario: Scenario, conditions?: Conditions): Promise<Trace> {
    return (await this.runAll(subject, [scenario], conditions))[0]
  }

  close(): void {
    this.child?.stop()
  }

  private async send(request: Omit<ScenarioRequest, 'solution'>): Promise<Trace[]> {
    if (request.scripts.length === 0) return []
    if (!this.child?.isAlive) {
      this.child = new Child(distFile('compare', 'scenarios', 'worker.js'), {
        confined: this.confined,
        nodeFlags: this.nodeFlags,
      })
    }
    const traces: Trace[] = []
    await this.child.request({ ...request, solution: this.solution }, (event, setLimit) => {
      if (event !== 'ready') traces.push(event)
      setLimit(this.limitSeconds * 1000)
    })
    if (this.nodeFlags !== STEADY_STACK && JSON.stringify(traces).includes('Maximum call stack')) {
      this.nodeFlags = STEADY_STACK
      this.close()
      return this.send(request)
    }
    return traces.length < request.scripts.length ? [...traces, undefined] : traces
  }
}
