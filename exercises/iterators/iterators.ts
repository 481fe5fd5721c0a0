// To make a function a generator, write `function*`.

export function delays(
  first: number,
  longest: number,
): IterableIterator<number> {
  throw new Error('Write delays')
}

export function take<T>(
  source: Iterable<T>,
  count: number,
): IterableIterator<T> {
  throw new Error('Write take')
}

export function lines(chunks: Iterable<string>): IterableIterator<string> {
  throw new Error('Write lines')
}

export class Log implements Iterable<string> {
  constructor(open: () => Iterable<string>) {
    throw new Error('Write the constructor')
  }

  [Symbol.iterator](): Iterator<string> {
    throw new Error('Write the iterator of Log')
  }

  search(word: string, limit: number): string[] {
    throw new Error('Write search')
  }
}
