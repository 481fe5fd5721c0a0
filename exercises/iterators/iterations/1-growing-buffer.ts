// Known flaw: it splits the whole buffer again after every chunk, so it gets
// slow when one line comes in many chunks.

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
    // Checking at the top of the loop would read one value too many.
    if (taken === count) return
  }
}

export function* lines(chunks: Iterable<string>): IterableIterator<string> {
  let buffer = ''
  for (const chunk of chunks) {
    buffer += chunk
    const pieces = buffer.split('\n')
    // The last piece has no line break yet, so it waits for more text.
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
