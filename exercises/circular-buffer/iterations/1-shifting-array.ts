// Known flaw: `read` moves all the other items, which is slow in a large
// buffer.

export class BufferEmptyError extends Error {}

export class BufferFullError extends Error {}

export default class CircularBuffer<T> {
  /** The oldest item is always at index 0. */
  private items: T[] = []

  constructor(private readonly capacity: number) {}

  write(item: T): void {
    if (this.isFull()) throw new BufferFullError('The buffer is full')
    this.items.push(item)
  }

  read(): T {
    if (this.items.length === 0) {
      throw new BufferEmptyError('The buffer is empty')
    }
    // The compiler cannot tell from the check above that there is an item.
    return this.items.shift() as T
  }

  forceWrite(item: T): void {
    if (this.isFull()) this.read()
    this.write(item)
  }

  clear(): void {
    this.items = []
  }

  private isFull(): boolean {
    return this.items.length === this.capacity
  }
}
