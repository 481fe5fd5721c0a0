// `Log` keeps its first iterator, so a second loop finds it used up.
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
  if (count === 0) return
  let taken = 0
  for (const value of source) {
    yield value
    taken++
    if (taken === count) return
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
  private reader: Iterator<string> | undefined

  constructor(private readonly open: () => Iterable<string>) {}

  [Symbol.iterator](): Iterator<string> {
    this.reader ??= lines(this.open())
    return this.reader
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
