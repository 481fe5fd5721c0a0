export class LinkedList<T> {
  push(item: T): void {
    throw new Error('Write push')
  }

  pop(): T | undefined {
    throw new Error('Write pop')
  }

  unshift(item: T): void {
    throw new Error('Write unshift')
  }

  shift(): T | undefined {
    throw new Error('Write shift')
  }

  delete(item: T): void {
    throw new Error('Write delete')
  }

  count(): number {
    throw new Error('Write count')
  }
}
