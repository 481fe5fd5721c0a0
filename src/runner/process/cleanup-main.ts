import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import readline from 'node:readline'
import type { CleanupList } from './cleanup'

let list: CleanupList = { children: [], terminalReset: '' }

function ignoringErrors(step: () => unknown): void {
  try {
    step()
  } catch {
    // It is gone already, and there is nobody left to tell.
  }
}

function cleanUp({ children, terminalReset }: CleanupList): void {
  for (const { pid } of children) ignoringErrors(() => process.kill(pid, 'SIGKILL'))
  if (terminalReset !== '') {
    ignoringErrors(() => fs.writeSync(1, terminalReset))
    // Leaves raw mode. The Windows console does that by itself.
    if (process.platform !== 'win32')
      spawnSync('stty', ['sane'], { stdio: [1, 'ignore', 'ignore'] })
  }
  for (const { scratch } of children) {
    ignoringErrors(() => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }))
  }
}

readline
  .createInterface({ input: process.stdin })
  .on('line', (line) => ignoringErrors(() => (list = JSON.parse(line) as CleanupList)))
  .on('close', () => {
    cleanUp(list)
    // On a normal exit Node.js would put the terminal back as it found it, which may be raw.
    process.kill(process.pid, 'SIGKILL')
  })
