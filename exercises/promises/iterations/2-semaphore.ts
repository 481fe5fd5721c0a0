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

/** Lets so many jobs run at a time. The others wait their turn. */
class Semaphore {
  private readonly waiting: (() => void)[] = []

  constructor(private freeSlots: number) {}

  async run<T>(job: () => Promise<T>): Promise<T> {
    if (this.freeSlots > 0) this.freeSlots--
    else await new Promise<void>((wake) => this.waiting.push(wake))
    try {
      return await job()
    } finally {
      // The slot is handed straight on, so that no newcomer can take it first.
      const wakeNext = this.waiting.shift()
      if (wakeNext) wakeNext()
      else this.freeSlots++
    }
  }
}

export async function mapLimit<Item, Result>(
  items: readonly Item[],
  limit: number,
  work: (item: Item) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result[]> {
  signal?.throwIfAborted()
  const semaphore = new Semaphore(limit)
  let failure: { reason: unknown } | undefined

  // Every item is in the queue already, so each must check when its turn comes.
  async function workUnlessStopped(item: Item): Promise<Result> {
    signal?.throwIfAborted()
    if (failure) throw failure.reason
    try {
      return await work(item)
    } catch (reason) {
      failure ??= { reason }
      throw reason
    }
  }

  const results = Promise.all(
    items.map((item) => semaphore.run(() => workUnlessStopped(item))),
  )
  return signal ? abortable(results, signal) : results
}
