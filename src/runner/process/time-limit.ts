// A time limit counts only the time that a worker computes or waits of its own accord. While other
// programs hold the processor it does neither, so a busy machine cannot turn a pass into a timeout.

export interface Clock {
  /** Milliseconds used, as of the worker's last message. */
  readonly timeReported: number
  /** Milliseconds used by now. Nothing, if that cannot be measured. */
  timeUsed(): Promise<number | undefined>
}

/** `starved` means that the worker got too little of the processor to use its time. */
export type Expiry = 'timeout' | 'starved'

const LONGEST_TIMER_MS = 2 ** 31 - 1
/** Systems count processor time in steps. A shorter limit goes by the wall clock. */
const SHORTEST_MEASURED_MS = 50
/** After a shorter wait, a worker that shares the processor may show no progress. */
const SHORTEST_WAIT_MS = 500
/** We wait for this many times the limit at most, but never give up within a minute. */
const MAX_STRETCH = 20
const LEAST_PATIENCE_MS = 60_000

/** Returns the way to cancel it. */
export function startTimeLimit(
  clock: Clock,
  limitMs: number,
  onExpiry: (expiry: Expiry) => void,
): () => void {
  const start = clock.timeReported
  const giveUpAt = Date.now() + Math.max(MAX_STRETCH * limitMs, LEAST_PATIENCE_MS)
  let timer: NodeJS.Timeout | undefined
  let isCancelled = false

  function checkAfter(delay: number, usedBefore?: number): void {
    timer = setTimeout(() => void check(usedBefore), Math.min(delay, LONGEST_TIMER_MS))
  }

  async function check(usedBefore: number | undefined): Promise<void> {
    const now = limitMs < SHORTEST_MEASURED_MS ? undefined : await clock.timeUsed()
    const used = (now ?? Infinity) - start
    if (isCancelled) return
    // Code that blocks, as in `Atomics.wait`, uses no time at all.
    if (used >= limitMs || used === usedBefore) onExpiry('timeout')
    else if (Date.now() > giveUpAt) onExpiry('starved')
    else checkAfter(Math.max(limitMs - used, SHORTEST_WAIT_MS), used)
  }

  checkAfter(Math.max(limitMs, 0))
  return () => {
    isCancelled = true
    clearTimeout(timer)
  }
}
