import { distFile } from '../../base/installation'
import { Child } from '../../runner/process/child'
import type { Compiled } from '../modules'
import type { MeasureRequest, Reading, Task } from './task'

export const TASK_LIMIT_SECONDS = 3
export const TOO_SLOW = `takes more than ${TASK_LIMIT_SECONDS} s`

export interface Contender {
  readonly name: string
  readonly compiled: Compiled
  readonly confined: boolean
}

/** What the rounds gave for one contender and one task. */
export interface Readings {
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

type Meter = Child<MeasureRequest, 'ready', Reading>

/** The optimiser works in line, so a warm-up is as good on a busy machine as on an idle one. */
const METER_FLAGS = ['--expose-gc', '--no-concurrent-recompilation', '--no-flush-bytecode']

function startMeter({ confined }: Contender): Meter {
  return new Child(distFile('compare', 'cost', 'worker.js'), {
    confined,
    nodeFlags: METER_FLAGS,
  })
}

/** A size is not worth trying once a smaller one of its workload has failed. */
function failureBefore(all: readonly Readings[], task: Task): string | undefined {
  const isNoLarger = (other: Task): boolean =>
    other === task ||
    (other !== 'memory' &&
      task !== 'memory' &&
      other.workload === task.workload &&
      other.size < task.size)
  return all.find((readings) => readings.problem !== undefined && isNoLarger(readings.task))
    ?.problem
}

async function measureRound(contender: Contender, probe: Compiled, all: Readings[]): Promise<void> {
  let meter: Meter | undefined
  for (const readings of all) {
    const { task, values } = readings
    readings.problem = failureBefore(all, task)
    // Memory hardly varies, and a time of seconds needs no more rounds to stand out.
    const isSettled = task === 'memory' ? values.length > 0 : (values[0] ?? 0) > 5e8
    if (readings.problem !== undefined || isSettled) continue

    if (!meter?.isAlive) meter = startMeter(contender)
    const request = { solution: contender.compiled, probe, task }
    const ending = await meter.request(request, (_ready, setLimit) =>
      setLimit(TASK_LIMIT_SECONDS * 1000),
    )
    if (ending.kind !== 'done') readings.problem = ending.kind === 'timeout' ? TOO_SLOW : 'crashes'
    else if (typeof ending.result === 'number') values.push(ending.result)
    else readings.problem = `throws: ${ending.result.thrown}`
  }
  meter?.stop()
}

/**
 * Measures one process at a time, with a fresh one for each contender in each round: how the
 * optimiser treats the same code varies between processes, and the spread must show that. The
 * contenders take turns, so that a busy spell on the machine hits them all.
 */
export async function measure(contenders: readonly Contender[], plan: Plan): Promise<Readings[][]> {
  const results = contenders.map(() => plan.tasks.map((task): Readings => ({ task, values: [] })))
  const total = plan.rounds * contenders.length
  let done = 0
  for (let round = 0; round < plan.rounds; round++) {
    for (const [index, contender] of contenders.entries()) {
      plan.onProgress?.(done++, total)
      await measureRound(contender, plan.probe, results[index] ?? [])
    }
  }
  return results
}
