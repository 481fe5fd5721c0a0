// Lets processes take turns. It needs no build and no package, because the first install uses it.
const fs = require('node:fs')
const path = require('node:path')

const LOCK_FILE = /^\.lock-(\d+)$/

/**
 * A process that was killed leaves its lock file, and its id may since have gone to another.
 * @param {string} file
 * @param {number} pid
 * @param {number} longestMs
 */
function isHeld(file, pid, longestMs) {
  const since = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs
  // No file means that its process has just stepped back.
  if (since === undefined) return false
  try {
    // Signal 0 only asks.
    if (Math.abs(Date.now() - since) < longestMs) return process.kill(pid, 0)
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code === 'EPERM') return true
  }
  release(file)
  return false
}

/** @param {string} file */
function release(file) {
  try {
    fs.unlinkSync(file)
  } catch {
    // It is gone already, or a virus scanner holds it. Then it counts for nothing once it is old.
  }
}

/**
 * Runs `work` while no other process holds the lock on `folder`. Each writes its own file before
 * it looks for another's, so of two that start together at least one steps back.
 * @template Result
 * @param {string} folder
 * @param {{ longestMs: number, onWait?: () => void }} options `work` takes less than `longestMs`.
 * @param {() => Result} work
 * @returns {Result}
 */
function withLock(folder, { longestMs, onWait }, work) {
  const ours = path.join(folder, `.lock-${process.pid}`)
  const isTaken = () =>
    fs.readdirSync(folder).some((name) => {
      const pid = Number(LOCK_FILE.exec(name)?.[1] ?? process.pid)
      return pid !== process.pid && isHeld(path.join(folder, name), pid, longestMs)
    })

  fs.mkdirSync(folder, { recursive: true })
  for (let tries = 0; ; tries++) {
    fs.writeFileSync(ours, '')
    try {
      if (!isTaken()) return work()
    } finally {
      release(ours)
    }
    if (tries === 5) onWait?.()
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5 + Math.random() * 50)
  }
}

module.exports = { withLock }
