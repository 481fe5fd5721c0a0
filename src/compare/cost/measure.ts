import { distFile } from '../../base/installation'
import { Supervisor } from '../../runner/process/supervisor'
import type { Compiled, CompiledCode } from '../modules'
import { withEarlierRounds } from './earlier-rounds'
import type { MeasureRequest, Sample, Task } from './task'

export const TASK_LIMIT_SECONDS = 3

/** Why something could not be measured. */
export interface MeasureFailure {
  readonly kind: 'timeout' | 'crash' | 'throw'
  readonly message: string
}

/** What the rounds gave for one candidate and one task. */
export interface Samples {
  readonly task: Task
  readonly values: number[]
  failure?: MeasureFailure
}

/** What an earlier run measured of one candidate, and the way to keep what this one does. */
export interface EarlierSamples {
  readonly samples: readonly Samples[] | undefined
  keep(samples: Samples[]): unknown
}

export interface Plan {
  readonly probe: Compiled
  readonly tasks: readonly Task[]
  readonly rounds: number
  readonly dryRun?: boolean
  readonly signal?: AbortSignal
  /** One for each candidate. */
  readonly earlier?: readonly (EarlierSamples | undefined)[]
  readonly onProgress?: (done: number, total: number) => void
}

/** The optimiser works in line, so a warm-up is as good on a busy machine as on an idle one. */
const WORKER_FLAGS = ['--expose-gc', '--no-concurrent-recompilation', '--no-flush-bytecode']

/** A size is not worth trying once a smaller one of its workload has failed. */
function failureBefore(all: readonly Samples[], task: Task): MeasureFailure | undefined {
  const isNoLarger = (other: Task): boolean =>
    other === task ||
    (other !== 'memory' &&
      task !== 'memory' &&
      other.workload === task.workload &&
      other.size < task.size)
  return all.find((samples) => samples.failure !== undefined && isNoLarger(samples.task))?.failure
}

async function measureRound(
  candidate: CompiledCode,
  { probe, dryRun, signal }: Plan,
  all: Samples[],
): Promise<void> {
  const supervisor = new Supervisor<MeasureRequest, 'ready', Sample>({
    name: 'the measurement',
    script: distFile('compare', 'cost', 'worker.js'),
    confined: candidate.confined,
    nodeFlags: WORKER_FLAGS,
  })
  try {
    for (const samples of all) {
      const { task, values } = samples
      samples.failure = failureBefore(all, task)
      // Memory hardly varies, and a time of seconds needs no more rounds to stand out.
      const isSettled = task === 'memory' ? values.length > 0 : (values[0] ?? 0) > 5e8
      if (samples.failure !== undefined || isSettled) continue

      const { outcome } = await supervisor.request(
        { solution: candidate.compiled, probe, task, dryRun },
        { signal, limitAfter: () => TASK_LIMIT_SECONDS * 1000 },
      )
      if (outcome.kind === 'timeout')
        samples.failure = { kind: 'timeout', message: `takes more than ${TASK_LIMIT_SECONDS} s` }
      else if (outcome.kind !== 'done') samples.failure = { kind: 'crash', message: 'crashes' }
      else if (typeof outcome.result === 'number') values.push(outcome.result)
      else samples.failure = { kind: 'throw', message: `throws: ${outcome.result.thrown}` }
    }
  } finally {
    supervisor.close()
  }
}

/**
 * Measures one process at a time, with a fresh one for each candidate in each round: how the
 * optimiser treats the same code varies between processes, and the spread must show that. The
 * candidates take turns, so that a busy spell on the machine hits them all.
 */
export async function measure(
  candidates: readonly CompiledCode[],
  plan: Plan,
): Promise<Samples[][]> {
  const results = candidates.map(() => plan.tasks.map((task): Samples => ({ task, values: [] })))
  const total = plan.rounds * candidates.length
  const finished = new Set<number>()
  let done = 0
  for (let round = 0; round < plan.rounds; round++) {
    for (const [index, candidate] of candidates.entries()) {
      plan.onProgress?.(done++, total)
      if (finished.has(index)) continue
      const samples = results[index] ?? []
      await measureRound(candidate, plan, samples)
      const earlier = plan.earlier?.[index]
      const joined = round === 0 && earlier?.samples && withEarlierRounds(samples, earlier.samples)
      if (joined) {
        results[index] = joined
        finished.add(index)
      } else if (round === plan.rounds - 1) earlier?.keep(samples)
    }
  }
  return results
}
