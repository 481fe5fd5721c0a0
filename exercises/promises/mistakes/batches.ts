// It runs whole batches, so one slow job keeps the other slots idle.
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
  for (let start = 0; start < items.length; start += limit) {
    signal?.throwIfAborted()
    const batch = items.slice(start, start + limit)
    const finished = Promise.all(batch.map(async (item) => work(item)))
    results.push(...(await (signal ? abortable(finished, signal) : finished)))
  }
  return results
}
