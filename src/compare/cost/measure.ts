import { distFile } from '../../base/installation'
import { Child } from '../../runner/process/worker-process'
import type { Compiled } from '../modules'
import type { MeasureRequest, Sample, Task } from './task'

export const TASK_LIMIT_SECONDS = 3
export const TOO_SLOW = `takes more than ${TASK_LIMIT_SECONDS} s`

export interface CompiledCode {
  readonly name: string
  readonly compiled: Compiled
  readonly confined: boolean
}

/** What the rounds gave for one contender and one task. */
export interface Samples {
  readonly task: Task
  readonly values: number[]
  /** Why it could not be measured. */
  problem?: string
}

export interface Plan {
  readonly probe: Compiled
  readonly tasks: readonly Task[]
  readonly rounds: number
  readonly onProgress?: (done: number, total: number) => void
}

type CostWorker = Child<MeasureRequest, 'ready', Sample>

/** The optimiser works in line, so a warm-up is as good on a busy machine as on an idle one. */
const WORKER_FLAGS = ['--expose-gc', '--no-concurrent-recompilation', '--no-flush-bytecode']

function startWorker({ confined }: CompiledCode): CostWorker {
  return new Child(distFile('compare', 'cost', 'worker.js'), {
    confined,
    nodeFlags: WORKER_FLAGS,
  })
}

/** A size is not worth trying once a smaller one of its workload has failed. */
function failureBefore(all: readonly Samples[], task: Task): string | undefined {
  const isNoLarger = (other: Task): boolean =>
    other === task ||
    (other !== 'memory' &&
      task !== 'memory' &&
      other.workload === task.workload &&
      other.size < task.size)
  return all.find((samples) => samples.problem !== undefined && isNoLarger(samples.task))?.problem
}

async function measureRound(
  candidate: CompiledCode,
  probe: Compiled,
  all: Samples[],
): Promise<void> {
  let worker: CostWorker | undefined
  for (const samples of all) {
    const { task, values } = samples
    samples.problem = failureBefore(all, task)
    // Memory hardly varies, and a time of seconds needs no more rounds to stand out.
    const isSettled = task === 'memory' ? values.length > 0 : (values[0] ?? 0) > 5e8
    if (samples.problem !== undefined || isSettled) continue

    if (!worker?.isAlive) worker = startWorker(candidate)
    const request = { solution: candidate.compiled, probe, task }
    const ending = await worker.request(request, (_ready, setLimit) =>
      setLimit(TASK_LIMIT_SECONDS * 1000),
    )
    if (ending.kind !== 'done') samples.problem = ending.kind === 'timeout' ? TOO_SLOW : 'crashes'
    else if (typeof ending.result === 'number') values.push(ending.result)
    else samples.problem = `throws: ${ending.result.thrown}`
  }
  worker?.stop()
}

/**
 * Measures one process at a time, with a fresh one for each contender in each round: how the
 * optimiser treats the same code varies between processes, and the spread must show that. The
 * contenders take turns, so that a busy spell on the machine hits them all.
 */
export async function measure(
  candidates: readonly CompiledCode[],
  plan: Plan,
): Promise<Samples[][]> {
  const results = candidates.map(() => plan.tasks.map((task): Samples => ({ task, values: [] })))
  const total = plan.rounds * candidates.length
  let done = 0
  for (let round = 0; round < plan.rounds; round++) {
    for (const [index, candidate] of candidates.entries()) {
      plan.onProgress?.(done++, total)
      await measureRound(candidate, plan.probe, results[index] ?? [])
    }
  }
  return results
}
