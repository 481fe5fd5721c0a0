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

function* filter<T>(
  source: Iterable<T>,
  keep: (value: T) => boolean,
): IterableIterator<T> {
  for (const value of source) {
    if (keep(value)) yield value
  }
}

export function* lines(chunks: Iterable<string>): IterableIterator<string> {
  // This never holds a line break, so only the new chunk has to be searched.
  let unfinished = ''
  for (const chunk of chunks) {
    let start = 0
    let end = chunk.indexOf('\n')
    while (end !== -1) {
      yield unfinished + chunk.slice(start, end)
      unfinished = ''
      start = end + 1
      end = chunk.indexOf('\n', start)
    }
    unfinished += chunk.slice(start)
  }
  if (unfinished !== '') yield unfinished
}

export class Log implements Iterable<string> {
  constructor(private readonly open: () => Iterable<string>) {}

  [Symbol.iterator](): Iterator<string> {
    return lines(this.open())
  }

  search(word: string, limit: number): string[] {
    const matches = filter(this, (line) => line.includes(word))
    return [...take(matches, limit)]
  }
}
