import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { stripVTControlCharacters } from 'node:util'
import { type IPty, spawn } from '@lydell/node-pty'
import { megabytesOf, secondsOf } from './measurement'
import { editSolution } from './workspace'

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
    return this.shows(this.passed(++this.runs))
  }

  /** Waits until the output since the last save matches. */
  shows(pattern: RegExp): Promise<void> {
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

  /** The seconds from one save to its verdict, and to `then`. */
  async timeSave(save: () => void, then: RegExp): Promise<[verdict: number, then: number]> {
    this.output = ''
    const verdict = await secondsOf(() => (save(), this.verdict()))
    return [verdict, verdict + (await secondsOf(() => this.shows(then)))]
  }

  /** The seconds from each save to its verdict. */
  async timeSaves(saves: number, pauseMs: number): Promise<number[]> {
    const times: number[] = []
    while (times.length < saves) {
      await sleep(pauseMs)
      this.output = ''
      times.push(
        await secondsOf(
          () => (editSolution(this.folder, path.basename(this.folder)), this.verdict()),
        ),
      )
    }
    return times
  }

  megabytes(): number {
    return megabytesOf(this.terminal.pid)
  }

  close(): void {
    // With a gentler signal, Reprise would save the pass while its folder is being deleted.
    this.terminal.kill('SIGKILL')
  }
}

export function repriseWatcher(folder: string, bin: string): Watcher {
  return new Watcher(folder, [bin, 'watch'], (run) => new RegExp(`types check +run ${run}(?!\\d)`))
}
