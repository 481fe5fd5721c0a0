// Specs written before Jest 30 use names that it dropped. They were right when they were written.
import { types } from 'node:util'

type Matcher = (this: { promise?: string }, received: unknown, ...expected: unknown[]) => unknown

const RENAMED_MATCHERS: Readonly<Record<string, string>> = {
  toBeCalled: 'toHaveBeenCalled',
  toBeCalledTimes: 'toHaveBeenCalledTimes',
  toBeCalledWith: 'toHaveBeenCalledWith',
  lastCalledWith: 'toHaveBeenLastCalledWith',
  nthCalledWith: 'toHaveBeenNthCalledWith',
  toReturn: 'toHaveReturned',
  toReturnTimes: 'toHaveReturnedTimes',
  toReturnWith: 'toHaveReturnedWith',
  lastReturnedWith: 'toHaveLastReturnedWith',
  nthReturnedWith: 'toHaveNthReturnedWith',
}

/** `expect.extend` adds matchers, but only this registry gives the existing ones out. */
const REGISTRY = Symbol.for('$$jest-matchers-object')

export function restoreOldNames(sandbox: object): void {
  const { matchers } = Reflect.get(sandbox, REGISTRY) as {
    matchers: Record<string, Matcher | undefined>
  }
  for (const [old, current] of Object.entries(RENAMED_MATCHERS)) matchers[old] = matchers[current]

  matchers.toThrowError = function (received, ...expected) {
    // After `.rejects` the error has been thrown already, which Jest allows for one name only.
    const rethrow = (): never => {
      throw received
    }
    const isThrown = Boolean(this.promise) && types.isNativeError(received)
    const subject = isThrown ? rethrow : this.promise ? () => received : received
    return matchers.toThrow?.call(this, subject, ...expected)
  }

  const fail = (reason: unknown = 'The test called fail().'): never => {
    throw types.isNativeError(reason) ? reason : new Error(String(reason))
  }
  Object.assign(sandbox, { fail })
}
