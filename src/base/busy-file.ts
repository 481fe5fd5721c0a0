import { errorCode } from './errors'

/** About two and a half seconds in all. */
const WAITS_MS = [10, 20, 40, 80, 160, 320, 640, 1280]

/** Windows has three codes for a file that another program has open. */
export function isBusy(error: unknown): boolean {
  const code = errorCode(error)
  const isRename = (error as NodeJS.ErrnoException | undefined)?.syscall === 'rename'
  return code === 'EBUSY' || (isRename && (code === 'EPERM' || code === 'EACCES'))
}

/** A virus scanner, an editor or a sync program may hold a file for a moment. This waits for it. */
export function retryWhileBusy<Result>(action: () => Result): Result {
  for (const wait of WAITS_MS) {
    try {
      return action()
    } catch (error) {
      if (!isBusy(error)) throw error
      // The only way to sleep in synchronous code.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait)
    }
  }
  return action()
}
