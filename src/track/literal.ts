/** An expression as text. It must be valid JavaScript, so it holds no type annotations. */
export class CodeLiteral {
  constructor(readonly text: string) {}
}

/** Writes an object that is not plain data, or declines with `undefined`. */
export type InstanceWriter = (value: object) => string | undefined

const ESCAPES: Readonly<Record<string, string>> = { '\\"': '"', "'": "\\'" }

function quoted(text: string): string {
  const inside = JSON.stringify(text).slice(1, -1)
  return `'${inside.replace(/\\.|'/g, (match) => ESCAPES[match] ?? match)}'`
}

function primitive(value: unknown): string {
  if (typeof value === 'string') return quoted(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return '[function]'
  return Object.is(value, -0) ? '-0' : String(value)
}

/** A value as source code. Equal data gives equal text, whatever the order of its keys. */
export function literal(value: unknown, writeInstance?: InstanceWriter): string {
  const enclosing = new Set<object>()
  const list = (items: Iterable<unknown>): string => `[${Array.from(items, write).join(', ')}]`

  function writeObject(object: object): string {
    if (object instanceof CodeLiteral) return object.text
    const special = writeInstance?.(object)
    if (special !== undefined) return special
    if (Array.isArray(object)) return list(object)
    if (object instanceof Map) return `new Map(${list(object)})`
    if (object instanceof Set) return `new Set(${list(object)})`
    if (object instanceof Date) return `new Date(${object.getTime()})`
    if (object instanceof RegExp) return String(object)
    if (object instanceof Error) return `new ${object.constructor.name}(${quoted(object.message)})`
    if (ArrayBuffer.isView(object))
      return `new ${object.constructor.name}(${list(object as Uint8Array)})`
    const fields = Object.entries(object)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(
        ([key, field]) =>
          `${/^([a-z_$][\w$]*|0|[1-9]\d*)$/i.test(key) ? key : quoted(key)}: ${write(field)}`,
      )
    return fields.length === 0 ? '{}' : `{ ${fields.join(', ')} }`
  }

  function write(item: unknown): string {
    if (typeof item !== 'object' || item === null) return primitive(item)
    if (enclosing.has(item)) return '[circular]'
    enclosing.add(item)
    const text = writeObject(item)
    enclosing.delete(item)
    return text
  }

  return write(value)
}
