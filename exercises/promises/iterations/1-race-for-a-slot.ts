// Known flaw: it races all the running jobs each time that it needs a slot, so
// it gets slow when the limit is high.

export async function retry<T>(
  job: () => Promise<T>,
  attempts: number,
): Promise<T> {
  let lastReason: unknown
  for (let attempt = 0; attempt < attempts; attempt++) {
    try {
      return await job()
    } catch (reason) {
      lastReason = reason
    }
  }
  throw lastReason
}

export function abortable<T>(
  promise: Promise<T>,
  signal: AbortSignal,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(signal.reason)
    if (signal.aborted) stop()
    else signal.addEventListener('abort', stop, { once: true })

    // Even after an abort, so that a late rejection has a handler.
    promise
      .finally(() => signal.removeEventListener('abort', stop))
      .then(resolve, reject)
  })
}

export async function mapLimit<Item, Result>(
  items: readonly Item[],
  limit: number,
  work: (item: Item) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result[]> {
  signal?.throwIfAborted()
  const results: Result[] = []
  const running = new Set<Promise<void>>()
  let failed = false

  async function run(item: Item, index: number): Promise<void> {
    try {
      results[index] = await work(item)
    } catch (reason) {
      failed = true
      throw reason
    }
  }

  async function runAll(): Promise<Result[]> {
    for (const [index, item] of items.entries()) {
      if (running.size === limit) await Promise.race(running)
      // The race reports one job, and another may have failed meanwhile.
      if (failed || signal?.aborted) break
      // A job that fails stays in the set, for the next wait to find.
      const job: Promise<void> = run(item, index).then(() => {
        running.delete(job)
      })
      running.add(job)
    }
    await Promise.all(running)
    return results
  }

  return signal ? abortable(runAll(), signal) : runAll()
}
