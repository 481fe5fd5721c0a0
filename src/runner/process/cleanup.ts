import { type ChildProcess, spawn } from 'node:child_process'
import type { Socket } from 'node:net'
import path from 'node:path'
import { distFile } from '../../base/installation'

/** What to clean up if this process dies without the chance to do it itself. */
export interface CleanupList {
  readonly children: readonly { readonly pid: number; readonly scratch: string }[]
  /** Written to the terminal, to undo what watch mode did to it. */
  readonly terminalReset: string
}

const children = new Map<number, string>()
let terminalReset = ''
let cleaner: ChildProcess | undefined

// A worker in an endless loop cannot notice that its parent is gone. The cleanup process runs
// nobody's code, so it can.
function sendList(): void {
  if (cleaner === undefined) {
    cleaner = spawn(process.execPath, [distFile('runner', 'process', 'cleanup-main.js')], {
      stdio: ['pipe', process.stdout.isTTY ? 'inherit' : 'ignore', 'ignore'],
      env: { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot },
      // Windows cannot rename or delete a folder while it is some process's current folder.
      cwd: path.dirname(process.execPath),
      detached: true,
      windowsHide: true,
    })
    cleaner.on('error', () => {}).unref()
    const line = cleaner.stdin as Socket
    line.on('error', () => {}).unref()
  }
  const list: CleanupList = {
    children: Array.from(children, ([pid, scratch]) => ({ pid, scratch })),
    terminalReset,
  }
  cleaner.stdin?.write(`${JSON.stringify(list)}\n`)
}

export function cleanUpAfterExit(pid: number, scratch: string): void {
  children.set(pid, scratch)
  sendList()
}

export function cancelCleanup(pid: number): void {
  if (children.delete(pid)) sendList()
}

export function resetTerminalAfterExit(text: string): void {
  terminalReset = text
  sendList()
}
