import { execFileSync } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { stripVTControlCharacters } from 'node:util'
import { type IPty, spawn } from '@lydell/node-pty'
import { secondsOf } from './measurement'
import { editClock } from './workspace'

const PATIENCE_MS = 60_000

/** A tool in watch mode, on a pseudo-terminal as a person would run it. */
export class Watcher {
  private readonly terminal: IPty
  private output = ''
  private onOutput = (): void => {}
  private runs = 0

  /** `passed` matches what the tool prints when its run of that number has passed. */
  constructor(
    private readonly folder: string,
    args: readonly string[],
    private readonly passed: (run: number) => RegExp,
  ) {
    const env = { ...process.env, CI: undefined }
    this.terminal = spawn(process.execPath, [...args], { cwd: folder, cols: 80, rows: 24, env })
    this.terminal.onData((text) => {
      this.output += text
      this.onOutput()
    })
  }

  verdict(): Promise<void> {
    const pattern = this.passed(++this.runs)
    return new Promise((resolve, reject) => {
      const patience = setTimeout(
        () => reject(new Error(`No ${pattern} in:\n${this.output}`)),
        PATIENCE_MS,
      )
      this.onOutput = () => {
        if (!pattern.test(stripVTControlCharacters(this.output))) return
        clearTimeout(patience)
        resolve()
      }
      this.onOutput()
    })
  }

  /** The seconds from each save to its verdict. */
  async timeSaves(saves: number, pauseMs: number): Promise<number[]> {
    const times: number[] = []
    while (times.length < saves) {
      await sleep(pauseMs)
      this.output = ''
      times.push(await secondsOf(() => (editClock(this.folder), this.verdict())))
    }
    return times
  }

  /** The resident memory of the tool and all that it started. */
  megabytes(): number {
    const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' })
    const processes = table
      .trim()
      .split('\n')
      .map((row) => row.trim().split(/\s+/).map(Number))
    const kilobytes = (root: number): number =>
      processes.reduce(
        (sum, [pid = 0, parent, rss = 0]) =>
          sum + (pid === root ? rss : parent === root ? kilobytes(pid) : 0),
        0,
      )
    return kilobytes(this.terminal.pid) / 1024
  }

  close(): void {
    this.terminal.kill()
  }
}

export function repriseWatcher(folder: string, bin: string): Watcher {
  return new Watcher(folder, [bin, 'watch'], (run) => new RegExp(`types check +run ${run}(?!\\d)`))
}
