// `retry` leaves the `try` before the job fails, so it never tries again.
export async function retry<T>(
  job: () => Promise<T>,
  attempts: number,
): Promise<T> {
  let lastReason: unknown
  for (let attempt = 0; attempt < attempts; attempt++) {
    try {
      return job()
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
  const results = new Array<Result>(items.length)
  const queue = items.entries()
  let failed = false

  async function worker(): Promise<void> {
    for (const [index, item] of queue) {
      if (failed || signal?.aborted) return
      try {
        results[index] = await work(item)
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
