// For a process that many people's code shares. evaluate/isolation.ts keeps out code that names a
// way out of its sandbox. These two guards are for code that hides one.

/** Without `eval` and `new Function`, code can use no global whose name is not in its text. */
export const NO_EVAL_FLAG = '--disallow-code-generation-from-strings'

export const isSharedProcess = (): boolean => process.execArgv.includes(NO_EVAL_FLAG)

// Taken now, because the code that is being watched could replace them.
const { ownKeys, getOwnPropertyDescriptor, getPrototypeOf, isExtensible } = Reflect
const { is } = Object

/** `console.log` and Jest's functions lead to the classes of the process, which all runs use. */
const CLASSES = [
  ...[Object, Function, Array, String, Number, Boolean, Symbol, RegExp, Date, Promise],
  ...[Map, Set, WeakMap, WeakSet, TypeError, RangeError, Buffer, Uint8Array],
]
const WATCHED: readonly object[] = [
  ...CLASSES,
  ...CLASSES.map(({ prototype }) => prototype as object),
  Error.prototype,
  getPrototypeOf(Uint8Array.prototype) ?? {},
  getPrototypeOf([].values()) ?? {},
]

/** It uses no method or iterator of an array, since those are among the things that it checks. */
function everyMember(): unknown[] {
  const members: unknown[] = []
  const add = (member: unknown): unknown => (members[members.length] = member)
  for (let index = 0; index < WATCHED.length; index++) {
    const owner = WATCHED[index] ?? {}
    const keys = ownKeys(owner)
    add(getPrototypeOf(owner))
    add(isExtensible(owner))
    for (let at = 0; at < keys.length; at++) {
      const property = getOwnPropertyDescriptor(owner, keys[at] ?? '')
      add(keys[at])
      add(property?.get ?? property?.value)
      add(property?.writable)
    }
  }
  return members
}

/** Returns a test for whether any built-in class of this process has been changed since. */
export function watchBuiltIns(): () => boolean {
  const before = everyMember()
  return () => {
    const now = everyMember()
    for (let index = 0; index < before.length; index++) {
      if (!is(before[index], now[index])) return true
    }
    return now.length !== before.length
  }
}
