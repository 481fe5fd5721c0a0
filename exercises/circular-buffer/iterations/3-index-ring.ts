export class BufferEmptyError extends Error {
  override readonly name = 'BufferEmptyError'
}

export class BufferFullError extends Error {
  override readonly name = 'BufferFullError'
}

/** The items are the `count` slots from `oldest` on, wrapping at the end. */
export default class CircularBuffer<T> {
  private readonly slots: (T | undefined)[]
  private oldest = 0
  private count = 0

  constructor(capacity: number) {
    this.slots = new Array<T | undefined>(capacity).fill(undefined)
  }

  write(item: T): void {
    if (this.isFull()) throw new BufferFullError('The buffer is full')
    this.slots[this.indexAt(this.count)] = item
    this.count += 1
  }

  read(): T {
    if (this.count === 0) throw new BufferEmptyError('The buffer is empty')
    // The count says that this slot was written, which its type cannot.
    const item = this.slots[this.oldest] as T
    // Left in its slot, the item could not be garbage collected.
    this.slots[this.oldest] = undefined
    this.oldest = this.indexAt(1)
    this.count -= 1
    return item
  }

  forceWrite(item: T): void {
    if (this.isFull()) this.read()
    this.write(item)
  }

  clear(): void {
    while (this.count > 0) this.read()
  }

  private isFull(): boolean {
    return this.count === this.slots.length
  }

  /** The index that is `offset` places after the oldest item. */
  private indexAt(offset: number): number {
    return (this.oldest + offset) % this.slots.length
  }
}
