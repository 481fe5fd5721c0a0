// Add `async` to a function when you want to `await` in it.

export function retry<T>(job: () => Promise<T>, attempts: number): Promise<T> {
  throw new Error('Write retry')
}

export function abortable<T>(
  promise: Promise<T>,
  signal: AbortSignal,
): Promise<T> {
  throw new Error('Write abortable')
}

export function mapLimit<Item, Result>(
  items: readonly Item[],
  limit: number,
  work: (item: Item) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result[]> {
  throw new Error('Write mapLimit')
}
