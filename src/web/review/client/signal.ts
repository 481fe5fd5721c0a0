import { useLayoutEffect, useState } from 'preact/hooks'

/** A value that belongs to the whole page. Components that `use` it are drawn again when it changes. */
export class Signal<Value> {
  private readonly listeners = new Set<(value: Value) => void>()

  constructor(private current: Value) {}

  get value(): Value {
    return this.current
  }

  set value(value: Value) {
    this.current = value
    for (const listener of this.listeners) listener(value)
  }

  use(): Value {
    const [, setSeen] = useState(this.current)
    useLayoutEffect(() => {
      this.listeners.add(setSeen)
      setSeen(this.current)
      return () => void this.listeners.delete(setSeen)
    }, [])
    return this.current
  }
}
