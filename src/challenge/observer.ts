import type { Advice } from '../advice/advice'
import type { FoundFacts } from '../advice/facts'
import { hasEvidence, recognise, type Recognised } from '../advice/recognise'
import { BEHAVIOUR_IDS, type BehaviourId, detect, unansweredExample } from '../compare/behaviour'
import { measureCost, type Measured } from '../compare/cost/cost'
import { compileTarget, sourceOf } from '../compare/compile-target'
import type { Finding } from '../compare/finding'
import { type LoadedProbe, loadProbe } from '../compare/load-probe'
import { rejectedMisuses } from '../compare/misuses'
import type { CompiledCode } from '../compare/modules'
import { ScenarioRunner } from '../compare/scenarios/scenario-runner'
import { extraSpec } from '../evaluate/load-target'
import { type Target, withSpec } from '../evaluate/target'
import type { Verdict } from '../runner/verdict'
import type { Exercise } from '../track/exercise'
import type { Misuse } from '../track/probe'
import { fullAdvice } from './full-advice'
import type { Tools } from './tools'

export interface ObserverOptions {
  readonly signal?: AbortSignal
  /** For one scenario. */
  readonly limitSeconds?: number
}

/** What can be found out about one passing solution. Each thing is worked out once, when it is asked for. */
export class Observer {
  private readonly known = new Map<string, Promise<unknown>>()
  private readonly closing = new AbortController()
  private readonly signal: AbortSignal

  constructor(
    readonly exercise: Exercise,
    readonly target: Target,
    private readonly tools: Tools,
    private readonly options: ObserverOptions = {},
  ) {
    this.signal = AbortSignal.any([
      this.closing.signal,
      ...(options.signal ? [options.signal] : []),
    ])
  }

  /** An observer of another solution to the same exercise. */
  forAnother(target: Target): Observer {
    return new Observer(this.exercise, target, this.tools, this.options)
  }

  probe(): Promise<LoadedProbe> {
    return this.once('probe', () => loadProbe(this.exercise, this.tools.evaluator.checker))
  }

  facts(): Promise<FoundFacts | undefined> {
    return this.once('facts', () =>
      this.tools.adviser.findFacts(this.target.code, this.exercise, this.signal),
    )
  }

  async design(): Promise<Recognised | undefined> {
    return hasEvidence(this.exercise) ? recognise(this.exercise, await this.facts()) : undefined
  }

  /** The rules' advice, led by what was observed. */
  async advice(): Promise<Advice[]> {
    const { target, exercise, tools } = this
    const [advice, findings, design] = await Promise.all([
      tools.adviser.advise(target.code, exercise, this.signal),
      this.findings(),
      this.design(),
    ])
    return fullAdvice(target.code, advice, findings, design)
  }

  finding(id: BehaviourId): Promise<Finding | undefined> {
    return this.once(id, async () => {
      const [{ subjects }, runner] = await Promise.all([this.probe(), this.runner()])
      return detect(id, subjects, runner, sourceOf(await this.compiled()))
    })
  }

  /** By default, every finding that needs no timing. */
  async findings(ids: readonly BehaviourId[] = BEHAVIOUR_IDS): Promise<Finding[]> {
    const findings: (Finding | undefined)[] = []
    for (const id of ids) findings.push(await this.finding(id))
    return findings.filter((finding) => finding !== undefined)
  }

  async unansweredExample(id: BehaviourId): Promise<string | undefined> {
    return unansweredExample(id, (await this.probe()).subjects, await this.runner())
  }

  /** The wrong uses that still compile. */
  acceptedMisuses(): Promise<Misuse[]> {
    return this.once('misuses', async () => {
      const { misuses = [] } = await this.probe()
      const rejected = await rejectedMisuses(misuses, this.target, this.tools.evaluator.checker)
      return misuses.filter((_, index) => !rejected[index])
    })
  }

  extraTests(): Promise<Verdict | undefined> {
    return this.once('tests', async () => {
      const spec = extraSpec(this.exercise)
      const target: Target = { ...this.target, origin: { kind: 'file' } }
      return spec && this.tools.evaluator.evaluate(withSpec(target, spec), { signal: this.signal })
    })
  }

  growth(workload: string): Promise<Measured> {
    return this.once(`growth of ${workload}`, async () =>
      measureCost(await this.probe(), [await this.compiled()], {
        growthOnly: true,
        workload,
        signal: this.signal,
      }),
    )
  }

  /** The finding `slow-growth`, if any workload shows it. */
  async slowGrowth(): Promise<Finding[]> {
    for (const { name, growth } of (await this.probe()).workloads) {
      const findings = growth ? [...(await this.growth(name)).findings.values()] : []
      if (findings.length > 0) return findings
    }
    return []
  }

  /** Ends its processes. What is still being worked out rejects with an `AbortError`. */
  close(): void {
    this.closing.abort()
  }

  private compiled(): Promise<CompiledCode> {
    return this.once('compiled', () => compileTarget(this.target, this.tools.evaluator.checker))
  }

  private runner(): Promise<ScenarioRunner> {
    return this.once('runner', async () => {
      const code = await this.compiled()
      this.signal.throwIfAborted()
      const runner = new ScenarioRunner(code, this.options.limitSeconds)
      this.signal.addEventListener('abort', () => runner.close())
      return runner
    })
  }

  private async once<Value>(key: string, work: () => Promise<Value>): Promise<Value> {
    this.signal.throwIfAborted()
    const value = this.known.get(key) ?? work()
    this.known.set(key, value)
    return value as Promise<Value>
  }
}

export async function withObserver<Result>(
  observer: Observer,
  work: (observer: Observer) => Promise<Result>,
): Promise<Result> {
  return work(observer).finally(() => observer.close())
}
