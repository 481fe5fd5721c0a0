// Jest has made some matchers stricter. A spec is judged as the version in its folder judged it.
import { types } from 'node:util'
import { notice } from '../../base/notice'
import { isBefore } from '../../base/versions'
import { currentRun } from './current-run'
import { type Matcher, type MatcherContext, registryOf } from './expect-state'

/** For a folder that pins no version. Exercism runs this one. */
const DEFAULT_VERSION = '29.7'

/** Whether Jest at `version` accepted what today's matcher rejects. */
type OldRule = (
  version: string,
  context: MatcherContext,
  received: unknown,
  expected: unknown,
) => boolean

const messageOf = (value: unknown): unknown => (value as { message?: unknown } | null)?.message

const isOwnIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' &&
  value !== null &&
  Symbol.iterator in value &&
  !(Array.isArray(value) || types.isMap(value) || types.isSet(value))

const OLD_RULES: Readonly<Record<string, OldRule>> = {
  // It compared with ===, so 0 was -0.
  toBe: (version, _, received, expected) => isBefore(version, '22.0') && received === expected,
  // It compared the items of an iterable, and none of its properties.
  toEqual(version, context, received, expected) {
    const byItems = (a: unknown, b: unknown): boolean | undefined =>
      isOwnIterable(a) && isOwnIterable(b) && a.constructor === b.constructor
        ? context.equals([...a], [...b], testers)
        : undefined
    const testers = [byItems, context.utils.iterableEquality]
    return isBefore(version, '28.0') && context.equals(received, expected, testers)
  },
  // It compared only the message with that of an error, and once took a string for a message.
  toThrow(version, _, thrown, expected) {
    const message =
      isBefore(version, '29.4') && typeof thrown === 'string' ? thrown : messageOf(thrown)
    return types.isNativeError(expected) && message === expected.message
  },
}

/** What only today's Jest objects to is a notice. */
export function restoreOldMatchers(sandbox: object): void {
  const { job, emit } = currentRun()
  const version = job.settings?.jest ?? DEFAULT_VERSION
  if (!isBefore(version, '30.0')) return
  const { matchers } = registryOf(sandbox)
  for (const [name, accepted] of Object.entries(OLD_RULES)) {
    const current = matchers[name] as Matcher
    const message = `A \`${name}\` passes here as it does in Jest ${version}. In Jest 30 it would fail.`
    const matcher: Matcher = function (received, ...expected) {
      // The function under `toThrow` must run only once, so this keeps what it threw.
      let subject = received
      const call = (): void => {
        try {
          ;(received as () => void)()
        } catch (error) {
          subject = error
          throw error
        }
      }
      const isCalled = name === 'toThrow' && typeof received === 'function'
      const result = current.call(this, isCalled ? call : received, ...expected)
      if (result.pass || this.isNot || !accepted(version, this, subject, expected[0])) return result
      emit({ kind: 'notice', notice: notice('older-version', message) })
      return { ...result, pass: true }
    }
    // Jest marks its own matchers with a symbol, and keeps their stack traces.
    matchers[name] = Object.defineProperties(matcher, symbolsOf(current))
  }
}

function symbolsOf(object: object): PropertyDescriptorMap {
  return Object.fromEntries<PropertyDescriptor>(
    Object.getOwnPropertySymbols(object).map((key) => [
      key,
      { value: Reflect.get(object, key) as unknown },
    ]),
  )
}
