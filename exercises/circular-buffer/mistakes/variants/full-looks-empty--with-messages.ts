export class BufferEmptyError extends Error {}

export class BufferFullError extends Error {}

export default class CircularBuffer<T> {
  private readonly slots: T[] = []
  private reader = 0
  private writer = 0

  constructor(private readonly capacity: number) {}

  write(item: T): void {
    if (this.writer - this.reader === this.capacity)
      throw new BufferFullError('No room')
    this.slots[this.writer] = item
    this.writer = (this.writer + 1) % this.capacity
  }

  read(): T {
    if (this.reader === this.writer) throw new BufferEmptyError('No items')
    const item = this.slots[this.reader]
    this.reader = (this.reader + 1) % this.capacity
    return item
  }

  forceWrite(item: T): void {
    if (this.writer - this.reader === this.capacity) this.read()
    this.write(item)
  }

  clear(): void {
    this.reader = this.writer
  }
}
