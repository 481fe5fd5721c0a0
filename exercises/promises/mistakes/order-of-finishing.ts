// Results are pushed as jobs end, so they lose the order of the items.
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
  const queue = items.values()
  let failed = false

  async function worker(): Promise<void> {
    for (const item of queue) {
      if (failed || signal?.aborted) return
      try {
        results.push(await work(item))
      } catch (reason) {
        failed = true
        throw reason
      }
    }
  }

  const workerCount = Math.min(limit, items.length)
  const finished = Promise.all(Array.from({ length: workerCount }, worker))
  await (signal ? abortable(finished, signal) : finished)
  return results
}
