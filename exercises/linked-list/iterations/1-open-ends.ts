// Known flaw: `count` walks the whole list, so it gets slow on a long one.

interface ListNode<T> {
  readonly item: T
  previous: ListNode<T> | undefined
  next: ListNode<T> | undefined
}

export class LinkedList<T> {
  // Either both of these are nodes, or the list is empty and neither is.
  private first: ListNode<T> | undefined
  private last: ListNode<T> | undefined

  push(item: T): void {
    const node: ListNode<T> = { item, previous: this.last, next: undefined }
    if (this.last === undefined) this.first = node
    else this.last.next = node
    this.last = node
  }

  pop(): T | undefined {
    return this.last === undefined ? undefined : this.remove(this.last)
  }

  unshift(item: T): void {
    const node: ListNode<T> = { item, previous: undefined, next: this.first }
    if (this.first === undefined) this.last = node
    else this.first.previous = node
    this.first = node
  }

  shift(): T | undefined {
    return this.first === undefined ? undefined : this.remove(this.first)
  }

  delete(item: T): void {
    let node = this.first
    while (node !== undefined && node.item !== item) node = node.next
    if (node !== undefined) this.remove(node)
  }

  count(): number {
    let count = 0
    for (let node = this.first; node !== undefined; node = node.next) count += 1
    return count
  }

  /** Where the node has no neighbour, it is the list that points to it. */
  private remove({ item, previous, next }: ListNode<T>): T {
    if (previous === undefined) this.first = next
    else previous.next = next

    if (next === undefined) this.last = previous
    else next.previous = previous

    return item
  }
}
