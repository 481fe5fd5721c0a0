import { Bench } from 'tinybench'
import { errorMessage } from '../../base/user-error'
import { serve } from '../../runner/process/channel'
import type { Instance, Probe } from '../../track/probe'
import { type Exports, loadModules } from '../modules'
import type { MeasureRequest, Reading } from './task'

const WARM_UP_MS = 25
const MEASURE_MS = 25
/** Reading the clock takes longer than a small operation, so a sample is a batch this long. */
const BATCH_MS = 0.2
const MAX_INSTANCES = 20_000
const INSTANCES_MS = 150

/** Results are stored where the optimiser cannot prove that nobody reads them. */
const sink: unknown[] = new Array<unknown>(8).fill(undefined)
Object.assign(globalThis, { repriseSink: sink })

function batchOf(
  operation: () => unknown,
  isAsync: boolean,
): (times: number) => void | Promise<void> {
  if (isAsync) {
    return async (times) => {
      for (let i = 0; i < times; i++) sink[i & 7] = await operation()
    }
  }
  return (times) => {
    for (let i = 0; i < times; i++) sink[i & 7] = operation()
  }
}

async function nanosecondsOf(operation: () => unknown): Promise<number> {
  const start = performance.now()
  const first = operation()
  await first
  let lastMs = performance.now() - start
  // Long enough to be its own warm-up, and too long to repeat.
  if (lastMs > 4 * MEASURE_MS) return lastMs * 1e6

  const isAsync = first instanceof Promise
  const batch = batchOf(operation, isAsync)
  let times = 1
  while (performance.now() - start < WARM_UP_MS) {
    if (lastMs < BATCH_MS) times *= 2
    const before = performance.now()
    await batch(times)
    lastMs = performance.now() - before
  }
  const bench = new Bench({ time: MEASURE_MS, iterations: 3, warmup: false, throws: true })
  const [task] = await bench.add('operation', () => batch(times), { async: isAsync }).run()
  if (task?.result.state !== 'completed') throw new Error('The benchmark did not finish')
  return (task.result.latency.p50 / times) * 1e6
}

function bytesInUse(): number {
  globalThis.gc?.()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

function bytesOf({ create }: Instance, solution: Exports): number {
  const held = new Array<unknown>(MAX_INSTANCES).fill(undefined)
  const fill = (limit: number, milliseconds: number): number => {
    const end = performance.now() + milliseconds
    let made = 0
    do held[made] = create(solution, made)
    while (++made < limit && performance.now() < end)
    return made
  }
  // A first round compiles the code, which takes memory too.
  fill(MAX_INSTANCES, INSTANCES_MS / 5)
  held.fill(undefined)
  const before = bytesInUse()
  const made = fill(MAX_INSTANCES, INSTANCES_MS)
  sink[0] = held
  return Math.max(0, (bytesInUse() - before) / made)
}

let loaded: { readonly solution: Exports; readonly probe: Probe } | undefined

serve<MeasureRequest, 'ready', Reading>(async ({ task, ...code }, emit) => {
  try {
    const probe = loaded?.probe ?? (loadModules(code.probe).probe as Probe)
    emit('ready')
    const { solution } = (loaded ??= { probe, solution: loadModules(code.solution) })
    if (task === 'memory') return probe.instance ? bytesOf(probe.instance, solution) : 0
    const operation = probe.workloads[task.workload]?.prepare(solution, task.size)
    return operation ? await nanosecondsOf(operation) : 0
  } catch (error) {
    return { thrown: errorMessage(error) }
  }
})
