export class BufferEmptyError extends Error {
  override readonly name = 'BufferEmptyError'
}

export class BufferFullError extends Error {
  override readonly name = 'BufferFullError'
}

/** Unlike `undefined`, this is a value that no caller can write. */
const VACANT = Symbol('vacant')

class Slot<T> {
  item: T | typeof VACANT = VACANT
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
    this.writer.item = item
    this.writer = this.writer.next
  }

  read(): T {
    const { item } = this.reader
    if (item === VACANT) throw new BufferEmptyError('The buffer is empty')
    this.reader.item = VACANT
    this.reader = this.reader.next
    return item
  }

  forceWrite(item: T): void {
    if (this.isFull()) this.read()
    this.write(item)
  }

  clear(): void {
    while (this.reader.item !== VACANT) this.read()
  }

  /** The writer has come all the way round to an unread item. */
  private isFull(): boolean {
    return this.writer.item !== VACANT
  }
}
