import path from 'node:path'
import { watch } from 'chokidar'
import { isInside } from '../../base/files'

/** An editor may empty a file and then fill it. This joins the two into one save. */
const SETTLE_MS = 4
const POLL_MS = 100
/** Events get lost, as when the folder itself is replaced. This bounds the wait if one is. */
const HEARTBEAT_MS = 1000

/** Calls `onChange` whenever something may have changed in a folder, until the signal aborts. */
export function watchFolder(
  folder: string,
  { poll, signal }: { poll: boolean; signal: AbortSignal },
  onChange: () => void,
): void {
  let settling: NodeJS.Timeout | undefined
  const changed = (): void => {
    clearTimeout(settling)
    settling = setTimeout(onChange, SETTLE_MS)
  }
  const watcher = watch(folder, {
    ignoreInitial: true,
    depth: 2,
    ignored: (file) =>
      isInside(folder, file) && /(^|[\\/])(\.|node_modules)/.test(path.relative(folder, file)),
    usePolling: poll,
    interval: POLL_MS,
  })
  // Raw events too, because chokidar drops a change that closely follows another.
  watcher
    .on('all', changed)
    .on('raw', changed)
    .on('error', () => {})
  const heartbeat = setInterval(onChange, HEARTBEAT_MS)
  signal.addEventListener('abort', () => {
    clearInterval(heartbeat)
    clearTimeout(settling)
    void watcher.removeAllListeners('all').removeAllListeners('raw').close()
    onChange = () => {}
  })
}
