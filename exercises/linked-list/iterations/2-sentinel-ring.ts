/** Stands before the first node and after the last, and so closes a ring. */
class Sentinel<T> {
  previous: Link<T> = this
  next: Link<T> = this
}

interface ListNode<T> {
  readonly item: T
  previous: Link<T>
  next: Link<T>
}

/** Never `undefined`. The compiler allows `item` only after a check for it. */
type Link<T> = ListNode<T> | Sentinel<T>

export class LinkedList<T> {
  private readonly sentinel = new Sentinel<T>()
  /** Only `insertAfter` and `remove` change the links, so only they count. */
  private size = 0

  push(item: T): void {
    this.insertAfter(this.sentinel.previous, item)
  }

  pop(): T | undefined {
    return this.remove(this.sentinel.previous)
  }

  unshift(item: T): void {
    this.insertAfter(this.sentinel, item)
  }

  shift(): T | undefined {
    return this.remove(this.sentinel.next)
  }

  delete(item: T): void {
    let link = this.sentinel.next
    while ('item' in link && link.item !== item) link = link.next
    this.remove(link)
  }

  count(): number {
    return this.size
  }

  private insertAfter(previous: Link<T>, item: T): void {
    const node: ListNode<T> = { item, previous, next: previous.next }
    node.previous.next = node
    node.next.previous = node
    this.size += 1
  }

  /** An empty list and a failed search both lead here with the sentinel. */
  private remove(link: Link<T>): T | undefined {
    if (!('item' in link)) return undefined
    link.previous.next = link.next
    link.next.previous = link.previous
    this.size -= 1
    return link.item
  }
}
