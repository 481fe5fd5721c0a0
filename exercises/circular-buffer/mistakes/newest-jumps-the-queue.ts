// forceWrite puts the new item in the oldest one's place, so it is read first.
export class BufferEmptyError extends Error {}

export class BufferFullError extends Error {}

export default class CircularBuffer<T> {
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
    return this.items.shift() as T
  }

  forceWrite(item: T): void {
    if (this.isFull()) this.items[0] = item
    else this.write(item)
  }

  clear(): void {
    this.items = []
  }

  private isFull(): boolean {
    return this.items.length === this.capacity
  }
}
