// The two indexes meet when the buffer is full too, and that is read as empty.
// Diagnosis: It looks as if a buffer throws when you fill it to its capacity
// and then read. If you keep one index for reading and one for writing, they
// are equal both when it is full and when it is empty.
export class BufferEmptyError extends Error {}

export class BufferFullError extends Error {}

export default class CircularBuffer<T> {
  private readonly slots: T[] = []
  private reader = 0
  private writer = 0

  constructor(private readonly capacity: number) {}

  write(item: T): void {
    if (this.writer - this.reader === this.capacity) throw new BufferFullError()
    this.slots[this.writer] = item
    this.writer = (this.writer + 1) % this.capacity
  }

  read(): T {
    if (this.reader === this.writer) throw new BufferEmptyError()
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
