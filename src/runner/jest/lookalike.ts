// What a spec gets when it imports 'bun:test' or 'vitest'. This file runs inside the sandbox.
import * as globals from '@jest/globals'

// Jest declares `jest` in every module, so it cannot be a name here.
const { expect, jest: mocks } = globals

/** The commonest of the matchers that Bun adds to Jest's. */
const TESTS: Readonly<Record<string, (value: unknown) => boolean>> = {
  toBeTrue: (value) => value === true,
  toBeFalse: (value) => value === false,
  toBeNil: (value) => value === null || value === undefined,
  toBeArray: (value) => Array.isArray(value),
  toBeBoolean: (value) => typeof value === 'boolean',
  toBeFunction: (value) => typeof value === 'function',
  toBeInteger: (value) => Number.isInteger(value),
  toBeNumber: (value) => typeof value === 'number',
  toBeString: (value) => typeof value === 'string',
}

for (const [name, test] of Object.entries(TESTS)) {
  expect.extend({
    [name](received: unknown) {
      const hint = this.utils.matcherHint(name, undefined, '', { isNot: this.isNot })
      const message = (): string => `${hint}\n\nReceived: ${this.utils.printReceived(received)}`
      return { pass: test(received), message }
    },
  })
}

export const { afterAll, afterEach, beforeAll, beforeEach, describe, it, test } = globals
export const { xdescribe, xit, xtest } = globals
export const mock = mocks.fn.bind(mocks)
export const spyOn = mocks.spyOn.bind(mocks)
export { expect, mocks as jest, mocks as vi }
