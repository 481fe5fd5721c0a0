// The array's length is the capacity, and clear sets it to 0.
export class BufferEmptyError extends Error {
  override readonly name = 'BufferEmptyError'
}

export class BufferFullError extends Error {
  override readonly name = 'BufferFullError'
}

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
    const item = this.slots[this.oldest] as T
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
    this.slots.length = 0
    this.oldest = 0
    this.count = 0
  }

  private isFull(): boolean {
    return this.count === this.slots.length
  }

  private indexAt(offset: number): number {
    return (this.oldest + offset) % this.slots.length
  }
}
