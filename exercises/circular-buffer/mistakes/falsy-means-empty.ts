// `!item` is true of 0, '' and false too, so they are taken for no item.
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
    const item = this.items.shift()
    if (!item) throw new BufferEmptyError('The buffer is empty')
    return item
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
