import os from 'node:os'
import { measureProcess } from './measure-process'

const POLL_MS = 200
const EXERCISM_LIMIT_MB = 3072

/** What Exercism's test runner allows, but no more than half of this machine's memory. */
export function largeHeapLimitMb(): number {
  const bytes = Math.min(os.totalmem(), process.constrainedMemory() || Infinity)
  return Math.min(EXERCISM_LIMIT_MB, Math.floor(bytes / 2 / 2 ** 20))
}

/** Returns a test that is true each time that `read` has fallen by `amount` from its highest. */
export function fallDetector(read: () => number, amount: number): () => boolean {
  let highest = read()
  return () => {
    const now = read()
    const hasFallen = highest - now >= amount
    highest = hasFallen ? now : Math.max(highest, now)
    return hasFallen
  }
}

/** Calls `onExcess` if a process grows beyond the limit. Returns the way to stop watching. */
export function watchMemory(
  pid: () => number,
  limitBytes: number,
  onExcess: () => void,
): () => void {
  // On Windows each measurement starts PowerShell. The machine's free memory costs nothing to
  // read, and a process cannot grow by much unless that falls.
  const isWorthMeasuring =
    process.platform === 'win32' ? fallDetector(os.freemem, limitBytes / 2) : (): boolean => true
  let isMeasuring = false
  let isStopped = false
  const timer = setInterval(() => {
    if (isMeasuring || !isWorthMeasuring()) return
    isMeasuring = true
    void measureProcess(pid()).then((measured) => {
      isMeasuring = false
      // By now the process may be at work on the next request.
      if (measured && measured.bytes > limitBytes && !isStopped) onExcess()
    })
  }, POLL_MS)
  return () => {
    isStopped = true
    clearInterval(timer)
  }
}
