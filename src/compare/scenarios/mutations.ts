/** One way to change a value that was handed out, as code with `$` for the value. */
export interface Mutation {
  readonly code: string
  apply(): unknown
}

const MAX_MUTATIONS = 8

/** All that can be done to an empty array without knowing what belongs in it. */
export const GROW = '.length = 1'

export function isPlainObject(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null
}

const accessOf = (key: string): string =>
  /^[a-z_]\w*$/i.test(key) ? `.${key}` : `[${/^\d+$/.test(key) ? key : JSON.stringify(key)}]`

function mutationOf(value: object, path: string): Mutation | undefined {
  if (Array.isArray(value)) {
    return value.length > 0
      ? { code: `${path}.pop()`, apply: (): unknown => value.pop() }
      : { code: path + GROW, apply: () => (value.length = 1) }
  }
  if (value instanceof Map || value instanceof Set) {
    return { code: `${path}.clear()`, apply: () => value.clear() }
  }
  if (ArrayBuffer.isView(value)) {
    return { code: `${path}.reverse()`, apply: () => (value as Uint8Array).reverse() }
  }
  const [key] = isPlainObject(value) ? Object.keys(value) : []
  if (key === undefined) return undefined
  return {
    code: `Reflect.deleteProperty(${path}, '${key}')`,
    apply: () => Reflect.deleteProperty(value, key),
  }
}

/** For the value and the data inside it, innermost first. Class instances guard themselves. */
export function mutationsOf(value: unknown, path = '$', depth = 0): Mutation[] {
  if (typeof value !== 'object' || value === null || depth > 2) return []
  const inside =
    Array.isArray(value) || isPlainObject(value) ? Object.entries(value).slice(0, 3) : []
  const inner = inside.flatMap(([key, item]) => mutationsOf(item, path + accessOf(key), depth + 1))
  const own = Object.isFrozen(value) ? undefined : mutationOf(value, path)
  return [...inner.slice(0, MAX_MUTATIONS), ...(own ? [own] : [])]
}
