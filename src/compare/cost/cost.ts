import type { Workload } from '../../track/probe'
import type { Finding } from '../finding'
import type { LoadedProbe } from '../load-probe'
import type { CompiledCode } from '../modules'
import { type Curve, curveOf, slowGrowthOf } from './growth'
import { measure, type Plan, type Samples } from './measure'
import { differsMeasurably, ratioOf, type Spread, spreadOf } from './statistics'
import type { Task } from './task'
import { rough, times } from './units'

const ROUNDS = 5
/** Growth compares a design with itself, by factors that noise does not reach. */
const GROWTH_ROUNDS = 2
/** If the ranges overlap although the medians are this far apart, the machine was busy. */
const NOISY_RATIO = 2

export interface Timing {
  readonly name: string
  /** Nanoseconds for one operation. With growth, at the workload's `size`. */
  readonly time?: Spread
  /** Against the fastest. */
  readonly ratio?: Spread
  /** The others from which it does not differ measurably. */
  readonly levelWith: readonly string[]
  /** "fastest", "no measurable difference", "2.1× (1.9 to 2.4)", or why there is no time. */
  readonly summary: string
  readonly growth?: Curve
}

export interface WorkloadCost {
  readonly name: string
  readonly description: string
  /** With growth: the largest size that every design managed, and what it counts. */
  readonly size?: number
  readonly unit?: string
  readonly timings: readonly Timing[]
}

export interface Cost {
  readonly rounds: number
  readonly workloads: readonly WorkloadCost[]
  readonly memory?: {
    readonly description: string
    readonly sizes: readonly { readonly name: string; readonly bytes: number | undefined }[]
  }
}

export interface Measured {
  readonly cost: Cost
  /** `slow-growth`, by the candidate's name. */
  readonly findings: ReadonlyMap<string, Finding>
}

type Timed = { readonly name: string; readonly time: Spread }

function rankingOf({ name, time }: Timed, all: readonly Timed[]): Omit<Timing, 'name'> {
  const fastest = all.reduce((best, each) => (each.time.median < best.time.median ? each : best))
  const levelWith = all
    .filter((other) => other.name !== name && !differsMeasurably(time, other.time))
    .map((other) => other.name)
  const ratio = name === fastest.name ? { median: 1, low: 1, high: 1 } : ratioOf(time, fastest.time)
  const summaryOf = (): string => {
    if (all.length === 1) return ''
    if (name === fastest.name && levelWith.length < all.length - 1) return 'fastest'
    if (name === fastest.name || levelWith.includes(fastest.name)) {
      return `no measurable difference${ratio.median > NOISY_RATIO ? ', but very noisy' : ''}`
    }
    return `${times(ratio.median)} (${rough(ratio.low)} to ${rough(ratio.high)})`
  }
  return { time, ratio, levelWith, summary: summaryOf() }
}

/** `bySize` has each candidate's readings, one for each size. */
function workloadCost(
  { name, description, growth }: Workload,
  bySize: ReadonlyMap<string, Samples[]>,
): WorkloadCost {
  const reached = Array.from(
    bySize.values(),
    (each) => each.filter(({ values }) => values.length > 0).length,
  )
  const index = Math.min(growth?.sizes.length ?? 1, ...reached.filter((sizes) => sizes > 0)) - 1
  const timed = [...bySize].flatMap(([candidate, samples]) => {
    const values = samples[index]?.values ?? []
    return values.length > 0 ? [{ name: candidate, time: spreadOf(values) }] : []
  })
  const timings = Array.from(bySize, ([candidate, samples]): Timing => {
    const own = timed.find((each) => each.name === candidate)
    const ranking = own
      ? rankingOf(own, timed)
      : { levelWith: [], summary: samples[0]?.failure?.message ?? '' }
    return { name: candidate, ...ranking, growth: growth && curveOf(growth, samples) }
  })
  return { name, description, size: growth?.sizes[index], unit: growth?.unit, timings }
}

export interface CostOptions extends Pick<Plan, 'onProgress' | 'signal' | 'earlier'> {
  /** Only the workload of this name. */
  readonly workload?: string
  /** Only what `slow-growth` needs. */
  readonly growthOnly?: boolean
}

export async function measureCost(
  probe: LoadedProbe,
  candidates: readonly CompiledCode[],
  options: CostOptions = {},
): Promise<Measured> {
  const { growthOnly = false, onProgress, signal, earlier } = options
  const workloads = [...probe.workloads.entries()].filter(
    ([, { name, growth }]) => (growth ?? !growthOnly) && name === (options.workload ?? name),
  )
  const tasks: Task[] = workloads.flatMap(([workload, { growth }]) =>
    (growth?.sizes ?? [1]).map((size) => ({ workload, size })),
  )
  const instance = growthOnly ? undefined : probe.instance
  if (instance) tasks.push('memory')
  const rounds = growthOnly ? GROWTH_ROUNDS : ROUNDS
  const results = await measure(candidates, {
    probe: probe.compiled,
    tasks,
    rounds,
    onProgress,
    signal,
    earlier,
  })

  const samplesOf = (isWanted: (task: Task) => boolean): Map<string, Samples[]> =>
    new Map(
      candidates.map(({ name }, index) => [
        name,
        results[index]?.filter(({ task }) => isWanted(task)) ?? [],
      ]),
    )
  const findings = new Map<string, Finding>()
  const costs = workloads.map(([index, workload]) => {
    const bySize = samplesOf((task) => task !== 'memory' && task.workload === index)
    const cost = workloadCost(workload, bySize)
    for (const { name, growth: curve } of cost.timings) {
      const timedOut = bySize.get(name)?.[curve?.points.length ?? 0]?.failure?.kind === 'timeout'
      const finding =
        workload.growth && curve && slowGrowthOf(workload.growth, curve.points, timedOut)
      if (finding && !findings.has(name)) findings.set(name, finding)
    }
    return cost
  })
  const sizes = Array.from(
    samplesOf((task) => task === 'memory'),
    ([name, [samples]]) => ({ name, bytes: samples?.values[0] }),
  )
  const memory = instance && { description: instance.description, sizes }
  return { cost: { rounds, workloads: costs, memory }, findings }
}
