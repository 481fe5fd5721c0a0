// The object in which `expect` keeps its matchers and its state. Jest has no other way in.

export interface MatcherContext {
  readonly isNot?: boolean
  readonly promise?: string
  equals(a: unknown, b: unknown, testers?: unknown[]): boolean
  readonly utils: { readonly iterableEquality: unknown }
}

export type Matcher = (
  this: MatcherContext,
  received: unknown,
  ...expected: unknown[]
) => { pass: boolean; message(): string }

export interface ExpectRegistry {
  matchers: Record<string, Matcher | undefined>
  readonly state: {
    assertionCalls: number
    numPassingAsserts: number
    currentTestIdentity?(): unknown
  }
}

export function registryOf(sandbox: object): ExpectRegistry {
  return Reflect.get(sandbox, Symbol.for('$$jest-matchers-object')) as ExpectRegistry
}

/** Calls `onAssertion` each time that a test has made one. */
export function watchAssertions({ state }: ExpectRegistry, onAssertion: () => void): void {
  let calls = state.assertionCalls
  Object.defineProperty(state, 'assertionCalls', {
    enumerable: true,
    get: () => calls,
    set: (value: number) => {
      if (value > calls) onAssertion()
      calls = value
    },
  })
}

type Assertion = (expected: unknown) => void

export type Expect = (...args: unknown[]) => Record<string | symbol, unknown>

/**
 * Each `expect(…)` makes six functions for every matcher, and a stack trace that only `.resolves`
 * and `.rejects` use. This has Jest's own `expect` make just the matcher that is asked for.
 */
export function quickExpect(expect: Expect, sandbox: { Error: ErrorConstructor }): Expect {
  const registry = registryOf(sandbox)
  const { Error } = sandbox
  const { toBe } = registry.matchers

  function member(actual: unknown, name: string | symbol): unknown {
    const { matchers } = registry
    const { stackTraceLimit } = Error
    if (typeof name === 'symbol' || !Object.hasOwn(matchers, name)) return expect(actual)[name]
    registry.matchers = { [name]: matchers[name] }
    Error.stackTraceLimit = 0
    try {
      return expect(actual)[name]
    } finally {
      registry.matchers = matchers
      Error.stackTraceLimit = stackTraceLimit
    }
  }

  function quickMember(actual: unknown, name: string | symbol): unknown {
    if (name !== 'toBe' || registry.matchers.toBe !== toBe) return member(actual, name)
    // The commonest assertion needs Jest only to describe a failure.
    return (expected: unknown): void => {
      if (!Object.is(actual, expected)) return (member(actual, name) as Assertion)(expected)
      registry.state.assertionCalls++
      registry.state.numPassingAsserts++
    }
  }

  return new Proxy(expect, {
    apply: (_expect, _this, args: unknown[]) =>
      args.length > 1
        ? expect(...args)
        : new Proxy({}, { get: (_, name) => quickMember(args[0], name) }),
  })
}
