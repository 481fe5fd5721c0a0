/** A node is an index into three arrays: its item, and its two links. */
type Slot = number

/** Closes the ring. A new typed array is all zeros, so it links to itself. */
const SENTINEL: Slot = 0
const FIRST_CAPACITY = 8

function doubled(links: Uint32Array): Uint32Array {
  const larger = new Uint32Array(links.length * 2)
  larger.set(links)
  return larger
}

export class LinkedList<T> {
  private readonly items: (T | undefined)[] = [undefined]
  private previous: Uint32Array = new Uint32Array(FIRST_CAPACITY)
  private next: Uint32Array = new Uint32Array(FIRST_CAPACITY)
  /** No garbage collector frees a slot, so the list must reuse them itself. */
  private readonly vacant: Slot[] = []
  private size = 0

  push(item: T): void {
    this.insertAfter(this.previous[SENTINEL], item)
  }

  pop(): T | undefined {
    return this.remove(this.previous[SENTINEL])
  }

  unshift(item: T): void {
    this.insertAfter(SENTINEL, item)
  }

  shift(): T | undefined {
    return this.remove(this.next[SENTINEL])
  }

  delete(item: T): void {
    let slot = this.next[SENTINEL]
    while (slot !== SENTINEL && this.items[slot] !== item)
      slot = this.next[slot]
    this.remove(slot)
  }

  count(): number {
    return this.size
  }

  private insertAfter(before: Slot, item: T): void {
    const after = this.next[before]
    const slot = this.vacant.pop() ?? this.newSlot()
    this.items[slot] = item
    this.join(before, slot)
    this.join(slot, after)
    this.size += 1
  }

  private remove(slot: Slot): T | undefined {
    if (slot === SENTINEL) return undefined
    const item = this.items[slot]
    this.join(this.previous[slot], this.next[slot])
    // Left in its slot, the item could not be garbage collected.
    this.items[slot] = undefined
    this.vacant.push(slot)
    this.size -= 1
    return item
  }

  private join(before: Slot, after: Slot): void {
    this.next[before] = after
    this.previous[after] = before
  }

  private newSlot(): Slot {
    const slot = this.items.length
    this.items.push(undefined)
    if (slot === this.next.length) {
      this.previous = doubled(this.previous)
      this.next = doubled(this.next)
    }
    return slot
  }
}
