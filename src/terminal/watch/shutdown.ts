import pidusage from 'pidusage'
import { errorCode } from '../../base/errors'

/** Windows sends SIGBREAK for Ctrl+Break and SIGHUP for a closed window, and has no SIGTERM. */
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const
const PARENT_POLL_MS = 500

function isGone(pid: number): boolean {
  try {
    // Signal 0 only asks.
    return !process.kill(pid, 0)
  } catch (error) {
    return errorCode(error) === 'ESRCH'
  }
}

/** npm starts us through a shell, which lives on when npm is killed. On Windows it ends with npm. */
async function npmProcess(): Promise<number | undefined> {
  if (process.env.npm_execpath === undefined || process.platform === 'win32') return undefined
  const shell = await pidusage(process.ppid).catch(() => undefined)
  pidusage.clear()
  return shell?.ppid
}

/** Calls `onEnd` on a signal, or when whatever started this process is gone. */
export function onShutdown(onEnd: () => void): void {
  for (const signal of SIGNALS) process.once(signal, onEnd)
  const parent = process.ppid
  void npmProcess().then((npm) => {
    // On Windows `ppid` keeps its value when the parent ends, so the parent is asked as well.
    const starters = [parent, npm].filter((pid): pid is number => pid !== undefined && !isGone(pid))
    const isOrphan = (): boolean => process.ppid !== parent || starters.some(isGone)
    setInterval(() => isOrphan() && onEnd(), PARENT_POLL_MS).unref()
  })
}
