const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const PARENT_POLL_MS = 500

/** Calls `onEnd` on a signal, or when whatever started this process, such as npm, is gone. */
export function onEnding(onEnd: () => void): void {
  for (const signal of SIGNALS) process.once(signal, onEnd)
  const parent = process.ppid
  setInterval(() => process.ppid !== parent && onEnd(), PARENT_POLL_MS).unref()
}
