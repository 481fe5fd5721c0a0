import { type ChildProcess, spawn } from 'node:child_process'
import type { Socket } from 'node:net'
import path from 'node:path'
import { distFile } from '../../base/installation'

/** What to clear away if this process dies without the chance to do it itself. */
export interface Estate {
  readonly children: readonly { readonly pid: number; readonly scratch: string }[]
  /** Written to the terminal, to undo what watch mode did to it. */
  readonly lastWords: string
}

const children = new Map<number, string>()
let lastWords = ''
let reaper: ChildProcess | undefined

// A worker in an endless loop cannot notice that its parent is gone. The reaper runs nobody's
// code, so it can.
function tellReaper(): void {
  if (reaper === undefined) {
    reaper = spawn(process.execPath, [distFile('runner', 'process', 'reaper-main.js')], {
      stdio: ['pipe', process.stdout.isTTY ? 'inherit' : 'ignore', 'ignore'],
      env: { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot },
      // Windows cannot rename or delete a folder while it is some process's current folder.
      cwd: path.dirname(process.execPath),
      detached: true,
      windowsHide: true,
    })
    reaper.on('error', () => {}).unref()
    const line = reaper.stdin as Socket
    line.on('error', () => {}).unref()
  }
  const estate: Estate = {
    children: Array.from(children, ([pid, scratch]) => ({ pid, scratch })),
    lastWords,
  }
  reaper.stdin?.write(`${JSON.stringify(estate)}\n`)
}

export function adopt(pid: number, scratch: string): void {
  children.set(pid, scratch)
  tellReaper()
}

export function forget(pid: number): void {
  if (children.delete(pid)) tellReaper()
}

export function setLastWords(text: string): void {
  lastWords = text
  tellReaper()
}
