// `take` calls `next` itself and never `return`, so the source stays open.
export function* delays(
  first: number,
  longest: number,
): IterableIterator<number> {
  let delay = Math.min(first, longest)
  while (true) {
    yield delay
    delay = Math.min(delay * 2, longest)
  }
}

export function* take<T>(
  source: Iterable<T>,
  count: number,
): IterableIterator<T> {
  const iterator = source[Symbol.iterator]()
  for (let taken = 0; taken < count; taken++) {
    const result = iterator.next()
    if (result.done) return
    yield result.value
  }
}

export function* lines(chunks: Iterable<string>): IterableIterator<string> {
  let buffer = ''
  for (const chunk of chunks) {
    buffer += chunk
    const pieces = buffer.split('\n')
    buffer = pieces.pop() ?? ''
    yield* pieces
  }
  if (buffer !== '') yield buffer
}

export class Log implements Iterable<string> {
  constructor(private readonly open: () => Iterable<string>) {}

  [Symbol.iterator](): Iterator<string> {
    return lines(this.open())
  }

  search(word: string, limit: number): string[] {
    const found: string[] = []
    if (limit === 0) return found
    for (const line of this) {
      if (line.includes(word)) found.push(line)
      if (found.length === limit) break
    }
    return found
  }
}
