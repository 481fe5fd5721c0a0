export class BufferEmptyError extends Error {
  override readonly name = 'BufferEmptyError'
}

export class BufferFullError extends Error {
  override readonly name = 'BufferFullError'
}

class Slot<T> {
  /** The box tells a vacant slot from one whose item is `undefined`. */
  box: { readonly item: T } | undefined
  /** A slot on its own is a ring of one, so there is always a next. */
  next: Slot<T> = this
}

function ringOf<T>(size: number): Slot<T> {
  const first = new Slot<T>()
  for (let count = 1; count < size; count++) {
    const slot = new Slot<T>()
    slot.next = first.next
    first.next = slot
  }
  return first
}

/** The reader follows the writer round the ring, and the items stay put. */
export default class CircularBuffer<T> {
  private reader: Slot<T>
  private writer: Slot<T>

  constructor(capacity: number) {
    this.reader = ringOf(capacity)
    this.writer = this.reader
  }

  write(item: T): void {
    if (this.isFull()) throw new BufferFullError('The buffer is full')
    this.writer.box = { item }
    this.writer = this.writer.next
  }

  read(): T {
    const { box } = this.reader
    if (box === undefined) throw new BufferEmptyError('The buffer is empty')
    this.reader.box = undefined
    this.reader = this.reader.next
    return box.item
  }

  forceWrite(item: T): void {
    if (this.isFull()) this.read()
    this.write(item)
  }

  clear(): void {
    while (this.reader.box !== undefined) this.read()
  }

  /** The writer has come all the way round to an unread item. */
  private isFull(): boolean {
    return this.writer.box !== undefined
  }
}
