// Specs written before Jest 30 use names that it dropped. They were right when they were written.
import { types } from 'node:util'
import { type Matcher, registryOf } from './expect-state'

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

export function restoreOldNames(sandbox: object): void {
  const { matchers } = registryOf(sandbox)
  for (const [old, current] of Object.entries(RENAMED_MATCHERS)) matchers[old] = matchers[current]

  matchers.toThrowError = function (received, ...expected) {
    // After `.rejects` the error has been thrown already, which Jest allows for one name only.
    const rethrow = (): never => {
      throw received
    }
    const isThrown = Boolean(this.promise) && types.isNativeError(received)
    const subject = isThrown ? rethrow : this.promise ? () => received : received
    return (matchers.toThrow as Matcher).call(this, subject, ...expected)
  }

  const fail = (reason: unknown = 'The test called fail().'): never => {
    throw types.isNativeError(reason) ? reason : new Error(String(reason))
  }
  Object.assign(sandbox, { fail })
}
