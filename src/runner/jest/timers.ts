// The worker tells from its timers whether code is still waiting, and whether it left work behind.

/** Jest's limit for a test. The parent keeps the time, since only another process can stop a loop. */
export const JEST_TIMEOUT_MS = 2 ** 31 - 1

/** Every timer keeps the process busy, even after `unref()`, except Jest's own limit for a test. */
export function trackTimers(): void {
  const timer = setTimeout(() => {})
  clearTimeout(timer)
  const prototype = Object.getPrototypeOf(timer) as NodeJS.Timeout
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called with a timer
  const { unref } = prototype
  prototype.unref = function () {
    return this
  }
  globalThis.setTimeout = new Proxy(setTimeout, {
    apply(start, _, args: unknown[]): NodeJS.Timeout {
      const started = Reflect.apply(start, undefined, args) as NodeJS.Timeout
      return args[1] === JEST_TIMEOUT_MS ? unref.call(started) : started
    },
  })
}
