import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import readline from 'node:readline'
import type { Estate } from './reaper'

let estate: Estate = { children: [], lastWords: '' }

function regardless(step: () => unknown): void {
  try {
    step()
  } catch {
    // It is gone already, and there is nobody left to tell.
  }
}

function clearAway({ children, lastWords }: Estate): void {
  for (const { pid } of children) regardless(() => process.kill(pid, 'SIGKILL'))
  if (lastWords !== '') {
    regardless(() => fs.writeSync(1, lastWords))
    // Leaves raw mode. The Windows console does that by itself.
    if (process.platform !== 'win32')
      spawnSync('stty', ['sane'], { stdio: [1, 'ignore', 'ignore'] })
  }
  for (const { scratch } of children) {
    regardless(() => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }))
  }
}

readline
  .createInterface({ input: process.stdin })
  .on('line', (line) => regardless(() => (estate = JSON.parse(line) as Estate)))
  .on('close', () => {
    clearAway(estate)
    // On a normal exit Node.js would put the terminal back as it found it, which may be raw.
    process.kill(process.pid, 'SIGKILL')
  })
