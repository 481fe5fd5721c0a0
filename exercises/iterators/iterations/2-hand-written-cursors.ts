/** What every iterator here shares: a source, and the duty to close it. */
abstract class Cursor<In, Out> implements IterableIterator<Out> {
  private iterator: Iterator<In> | undefined
  protected finished = false

  constructor(private readonly source: Iterable<In>) {}

  abstract next(): IteratorResult<Out>

  return(): IteratorResult<Out> {
    if (!this.finished) this.iterator?.return?.()
    this.finished = true
    return { done: true, value: undefined }
  }

  [Symbol.iterator](): this {
    return this
  }

  /** The source is left alone until its first value is wanted. */
  protected read(): IteratorResult<In> {
    this.iterator ??= this.source[Symbol.iterator]()
    const result = this.iterator.next()
    if (result.done) this.finished = true
    return result
  }
}

class TakeCursor<T> extends Cursor<T, T> {
  constructor(
    source: Iterable<T>,
    private remaining: number,
  ) {
    super(source)
  }

  next(): IteratorResult<T> {
    if (this.finished || this.remaining === 0) return this.return()
    this.remaining--
    return this.read()
  }
}

class LineCursor extends Cursor<string, string> {
  private chunk = ''
  /** Where the unread part of the chunk starts. */
  private position = 0

  next(): IteratorResult<string> {
    let line = ''
    while (!this.finished) {
      const end = this.chunk.indexOf('\n', this.position)
      if (end !== -1) {
        line += this.chunk.slice(this.position, end)
        this.position = end + 1
        return { done: false, value: line }
      }
      line += this.chunk.slice(this.position)
      const result = this.read()
      this.chunk = result.done ? '' : result.value
      this.position = 0
    }
    return line === '' ? this.return() : { done: false, value: line }
  }
}

export function delays(
  first: number,
  longest: number,
): IterableIterator<number> {
  let upcoming = first
  return {
    next() {
      const value = Math.min(upcoming, longest)
      upcoming = value * 2
      return { done: false, value }
    },
    [Symbol.iterator]() {
      return this
    },
  }
}

export function take<T>(
  source: Iterable<T>,
  count: number,
): IterableIterator<T> {
  return new TakeCursor(source, count)
}

export function lines(chunks: Iterable<string>): IterableIterator<string> {
  return new LineCursor(chunks)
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
