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
  readonly matchers: Record<string, Matcher | undefined>
  readonly state: { assertionCalls: number; currentTestIdentity?(): unknown }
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
