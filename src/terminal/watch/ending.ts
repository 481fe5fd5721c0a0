import pidusage from 'pidusage'
import { errorCode } from '../../base/user-error'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const PARENT_POLL_MS = 500

function isGone(pid: number): boolean {
  try {
    // Signal 0 only asks.
    return !process.kill(pid, 0)
  } catch (error) {
    return errorCode(error) === 'ESRCH'
  }
}

/** npm starts us through a shell, which lives on when npm is killed. */
async function npmProcess(): Promise<number | undefined> {
  if (process.env.npm_execpath === undefined) return undefined
  const shell = await pidusage(process.ppid).catch(() => undefined)
  pidusage.clear()
  return shell?.ppid
}

/** Calls `onEnd` on a signal, or when whatever started this process is gone. */
export function onEnding(onEnd: () => void): void {
  for (const signal of SIGNALS) process.once(signal, onEnd)
  const parent = process.ppid
  void npmProcess().then((npm) => {
    const isOrphan = (): boolean => process.ppid !== parent || (npm !== undefined && isGone(npm))
    setInterval(() => isOrphan() && onEnd(), PARENT_POLL_MS).unref()
  })
}
