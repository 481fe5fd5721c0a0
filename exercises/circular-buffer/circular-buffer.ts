export class BufferEmptyError extends Error {}

export class BufferFullError extends Error {}

export default class CircularBuffer<T> {
  constructor(capacity: number) {
    throw new Error('Write the constructor')
  }

  write(item: T): void {
    throw new Error('Write the write method')
  }

  read(): T {
    throw new Error('Write the read method')
  }

  forceWrite(item: T): void {
    throw new Error('Write forceWrite')
  }

  clear(): void {
    throw new Error('Write clear')
  }
}
