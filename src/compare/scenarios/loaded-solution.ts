import { createHash } from 'node:crypto'
import vm from 'node:vm'
import { errorMessage } from '../../base/errors'
import { literal } from '../../track/literal'
import type { Exports } from '../modules'
import { isPlainObject } from './mutations'
import { THROWS } from './trace'

const MAX_TEXT_LENGTH = 2000
const MAX_EXPRESSIONS = 5000
const ITEMS_OF_AN_ITERATOR = 50
const BUILT_IN = [Array, Map, Set, Date, RegExp, Error]

export function thrownText(error: unknown): string {
  const name = error instanceof Error ? error.constructor.name : typeof error
  return `${THROWS}${name}: ${errorMessage(error)}`
}

/** A long value is cut, and still differs from another that starts the same. */
export function bounded(text: string): string {
  if (text.length <= MAX_TEXT_LENGTH) return text
  const digest = createHash('sha256').update(text).digest('hex').slice(0, 8)
  return `${text.slice(0, 200)}… (${text.length} characters, ${digest})`
}

function firstItems(iterator: Iterator<unknown>): unknown[] {
  const items: unknown[] = []
  for (let next = iterator.next(); !next.done; next = iterator.next()) {
    if (items.push(next.value) === ITEMS_OF_AN_ITERATOR) break
  }
  return items
}

/** A loaded solution: evaluates a probe's expressions against it, and writes down values. */
export class LoadedSolution {
  private readonly scope: object
  private readonly expressions = new Map<string, (subject: unknown) => unknown>()

  constructor(
    exports: Exports,
    private readonly observation: string | undefined,
  ) {
    // A default export answers to any class name that is not taken, whatever it calls itself.
    const isDefault = (name: string | symbol): boolean =>
      'default' in exports &&
      typeof name === 'string' &&
      (name === (exports.default as { name?: string }).name ||
        (/^[A-Z]/.test(name) && !(name in globalThis)))
    this.scope = new Proxy(exports, {
      has: (target, name) => Object.hasOwn(target, name) || isDefault(name),
      get: (target, name) =>
        typeof name === 'string' ? (target[name] ?? target.default) : undefined,
    })
  }

  evaluate(expression: string, subject?: unknown): unknown {
    let run = this.expressions.get(expression)
    if (run === undefined) {
      const build = vm.compileFunction(`with (scope) return ($) => (${expression})`, ['scope'])
      run = build.call(undefined, this.scope) as (subject: unknown) => unknown
      if (this.expressions.size < MAX_EXPRESSIONS) this.expressions.set(expression, run)
    }
    return run(subject)
  }

  /** What the subject shows of itself. */
  observe(subject: unknown): string {
    try {
      return this.write(this.evaluate(this.observation ?? '$', subject))
    } catch (error) {
      return thrownText(error)
    }
  }

  /** An instance's fields are its design's own business, so only one like `subject` is looked into. */
  write(value: unknown, subject?: unknown): string {
    const writeInstance = (object: object): string | undefined => {
      if (isPlainObject(object) || ArrayBuffer.isView(object)) return undefined
      const isKin = subject instanceof Object && object.constructor === subject.constructor
      const isBuiltIn =
        BUILT_IN.some((type) => object.constructor === type) || object instanceof Error
      if (isBuiltIn) return undefined
      if (isKin && this.observation !== undefined) return this.observe(object)
      if (Array.isArray(object)) return undefined
      const isIterator = Symbol.iterator in object && 'next' in object
      return isIterator
        ? this.write(firstItems(object as unknown as Iterator<unknown>))
        : '[object]'
    }
    return bounded(literal(value, writeInstance))
  }
}
