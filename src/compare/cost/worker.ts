import { performance } from 'node:perf_hooks'
import { Bench } from 'tinybench'
import { errorMessage } from '../../base/errors'
import { serve } from '../../runner/process/channel'
import type { Instance, Probe } from '../../track/probe'
import { type Exports, loadModules } from '../modules'
import type { MeasureRequest, Sample } from './task'

const WARM_UP_MS = 20
const MAX_WARM_UP_MS = 250
const MEASURE_MS = 20
/** Reading the clock takes longer than a small operation, so a sample is a batch this long. */
const BATCH_MS = 0.2
const MAX_INSTANCES = 20_000
const INSTANCES_MS = 150
const DRY_RUNS = 3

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

/** The time in which this process ran, or chose to wait. Windows counts that too coarsely. */
function busyMs(): number {
  if (process.platform === 'win32') return performance.now()
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000 + performance.eventLoopUtilization().idle
}

/** Milliseconds for some work, less any time in which other programs had the processor. */
async function timeOf(work: () => unknown): Promise<number> {
  const [start, busyStart] = [performance.now(), busyMs()]
  await work()
  return Math.min(performance.now() - start, busyMs() - busyStart)
}

async function nanosecondsOf(operation: () => unknown): Promise<number> {
  const start = busyMs()
  let first: unknown
  const firstMs = await timeOf(() => (first = operation()))
  const isAsync = first instanceof Promise
  // Long enough to be its own warm-up, and too long to repeat.
  if (firstMs > 4 * MEASURE_MS) return firstMs * 1e6

  const batch = batchOf(operation, isAsync)
  let times = 1
  let [operations, bestMs] = [0, firstMs]
  // Work is counted at the best speed so far, so the optimiser's own pauses are no warm-up.
  while (operations * bestMs < WARM_UP_MS && busyMs() - start < MAX_WARM_UP_MS) {
    if (times * bestMs < BATCH_MS) times *= 2
    const before = performance.now()
    await batch(times)
    bestMs = Math.min(bestMs, (performance.now() - before) / times)
    operations += times
  }

  let batches = 0
  const bench = new Bench({ time: MEASURE_MS, iterations: 3, warmup: false, throws: true })
  bench.add('operation', () => (batches++, batch(times)), { async: isAsync })
  const meanMs = (await timeOf(() => bench.run())) / batches
  const result = bench.tasks[0]?.result
  if (result?.state !== 'completed') throw new Error('The benchmark did not finish')
  // The median passes over a few interrupted batches, but on a busy machine all long ones are.
  return (Math.min(result.latency.p50, meanMs) / times) * 1e6
}

function bytesInUse(): number {
  // The second collection frees what the first one only finalised.
  globalThis.gc?.()
  globalThis.gc?.()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

/** What letting the instances go frees, which leaves out the code that was compiled on the way. */
function bytesOf({ create }: Instance, solution: Exports): number {
  const held = new Array<unknown>(MAX_INSTANCES).fill(undefined)
  sink.fill(held)
  const end = busyMs() + INSTANCES_MS
  let made = 0
  do held[made] = create(solution, made)
  while (++made < MAX_INSTANCES && busyMs() < end)
  bytesInUse()
  const whileHeld = bytesInUse()
  held.fill(undefined)
  return Math.max(0, (whileHeld - bytesInUse()) / made)
}

/** More than once, as a workload may use up what it has prepared and then fail. */
async function runUntimed(operation: () => unknown): Promise<0> {
  for (let run = 0; run < DRY_RUNS; run++) await operation()
  return 0
}

let loaded: { readonly solution: Exports; readonly probe: Probe } | undefined

serve<MeasureRequest, 'ready', Sample>(async ({ task, dryRun, ...code }, emit) => {
  try {
    const probe = loaded?.probe ?? (loadModules(code.probe).probe as Probe)
    emit('ready')
    const { solution } = (loaded ??= { probe, solution: loadModules(code.solution) })
    if (task === 'memory') {
      const { instance } = probe
      if (instance === undefined) return 0
      return dryRun
        ? await runUntimed(() => instance.create(solution, 0))
        : bytesOf(instance, solution)
    }
    const operation = probe.workloads[task.workload]?.prepare(solution, task.size)
    if (operation === undefined) return 0
    return await (dryRun ? runUntimed(operation) : nanosecondsOf(operation))
  } catch (error) {
    return { thrown: errorMessage(error) }
  }
})
