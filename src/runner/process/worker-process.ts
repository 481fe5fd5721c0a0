import { type ChildProcess, spawn } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import readline from 'node:readline'
import type { Readable } from 'node:stream'
import { realPath } from '../../base/files'
import { checkInstallation } from '../../base/installation'
import type { Reply } from './channel'
import { confinementFlags, environmentFor } from './confinement'
import { watchMemory } from './memory'
import { cleanUpAfterExit, cancelCleanup } from './cleanup'

export const HEAP_LIMIT_MB = 512
/** Buffers lie outside the heap, so the whole process has a limit too. */
const PROCESS_LIMIT_BYTES = 1.5 * HEAP_LIMIT_MB * 2 ** 20
/** For our own work, such as starting. It is long because the machine may be busy. */
const START_LIMIT_MS = 120_000
const LONGEST_TIMER_MS = 2 ** 31 - 1

/**
 * For a worker that runs TypeScript or Jest: much code, and little of it hot. V8's optimiser and
 * collector would take the core that the other worker needs. Later versions have no such budget.
 */
export const LARGE_PROGRAM_FLAGS: readonly string[] = [
  '--min-semi-space-size=16',
  ...(process.versions.node.startsWith('20.') ? ['--interrupt-budget=1000000'] : []),
]

export type Ending<Result> =
  | { readonly kind: 'done'; readonly result: Result }
  | { readonly kind: 'timeout' | 'memory' | 'stopped' }
  | { readonly kind: 'crash'; readonly detail: string }

/** `setLimit` gives the worker that many milliseconds from now. */
export type Listener<Event> = (event: Event, setLimit: (milliseconds: number) => void) => void

export interface ChildOptions {
  /** For other people's code. */
  readonly confined?: boolean
  readonly nodeFlags?: readonly string[]
  /** For work that must not slow the verdict. */
  readonly background?: boolean
}

const isMissingModule = (detail: string): boolean => /Cannot find (module|package) '/.test(detail)

function lowerPriority(pid: number): void {
  try {
    // Not the lowest, which a busy machine would starve. A priority can only be lowered.
    os.setPriority(pid, Math.max(os.getPriority(), os.constants.priority.PRIORITY_BELOW_NORMAL))
  } catch {
    // The process has ended, or the system does not allow it. The work is the same.
  }
}

/**
 * A worker process, which answers through `serve`. It has a scratch folder of its own as its
 * current folder. Any ending but `done` is the end of the process too.
 */
export class Child<Request, Event, Result> {
  private readonly process: ChildProcess
  private readonly scratch: string
  private errorText = ''
  private hasReplied = false
  private death: Ending<never> | undefined
  private queue: Promise<unknown> = Promise.resolve()
  private current: { hear(event: Event): void; end(ending: Ending<Result>): void } | undefined

  constructor(script: string, { confined = false, nodeFlags = [], background }: ChildOptions = {}) {
    this.scratch = realPath(fs.mkdtempSync(path.join(os.tmpdir(), 'reprise-')))
    const flags = [`--max-old-space-size=${HEAP_LIMIT_MB}`, '--no-warnings', ...nodeFlags]
    if (confined) flags.push(...confinementFlags(this.scratch))
    this.process = spawn(process.execPath, [...flags, script], {
      cwd: this.scratch,
      env: environmentFor(confined, this.scratch),
      stdio: ['pipe', 'ignore', 'pipe', 'pipe'],
      windowsHide: true,
    })
    const { pid, stdin, stderr, stdio } = this.process
    if (pid !== undefined) cleanUpAfterExit(pid, this.scratch)
    if (pid !== undefined && background) lowerPriority(pid)

    stdin?.on('error', () => {})
    stderr?.on('data', (chunk) => (this.errorText = (this.errorText + String(chunk)).slice(-8000)))
    readline
      .createInterface({ input: stdio[3] as Readable })
      .on('line', (line) => this.receive(line))
      .on('error', () => {})
    this.process.on('error', (error) => this.die({ kind: 'crash', detail: error.message }))
    this.process.on('close', (code, signal) => this.bury(code, signal))
  }

  get isAlive(): boolean {
    return this.death === undefined
  }

  get isBusy(): boolean {
    return this.current !== undefined
  }

  /** Requests wait their turn. It rejects only if a part of Reprise's installation is missing. */
  async request(body: Request, listener?: Listener<Event>): Promise<Ending<Result>> {
    const turn = this.queue.then(() => this.death ?? this.exchange(body, listener))
    this.queue = turn
    const ending = await turn
    if (ending.kind === 'crash') {
      checkInstallation()
      // Before its first reply a worker has run nobody's code, so the module is one of ours.
      if (!this.hasReplied && isMissingModule(ending.detail)) throw new Error(ending.detail)
    }
    return ending
  }

  stop(): void {
    this.die({ kind: 'stopped' })
  }

  /** Lets the worker finish what it is saving, and ends it then. */
  retire(): void {
    if (this.isBusy) return this.stop()
    this.death ??= { kind: 'stopped' }
    this.process.stdin?.end()
    setTimeout(() => this.process.kill('SIGKILL'), 2000).unref()
  }

  private exchange(body: Request, listener?: Listener<Event>): Promise<Ending<Result>> {
    return new Promise((resolve) => {
      let limit: NodeJS.Timeout | undefined
      const setLimit = (milliseconds: number): void => {
        clearTimeout(limit)
        const delay = Math.min(milliseconds, LONGEST_TIMER_MS)
        limit = setTimeout(() => this.die({ kind: 'timeout' }), delay)
      }
      const stopWatching = watchMemory(this.process.pid ?? -1, PROCESS_LIMIT_BYTES, () =>
        this.die({ kind: 'memory' }),
      )
      this.current = {
        hear: (event) => listener?.(event, setLimit),
        end: (ending) => {
          clearTimeout(limit)
          stopWatching()
          this.current = undefined
          resolve(ending)
        },
      }
      setLimit(START_LIMIT_MS)
      this.process.stdin?.write(`${JSON.stringify(body)}\n`)
    })
  }

  private receive(line: string): void {
    try {
      const reply = JSON.parse(line) as Reply<Event, Result>
      this.hasReplied ||= !('fault' in reply)
      if ('event' in reply) this.current?.hear(reply.event)
      else if ('result' in reply) this.current?.end({ kind: 'done', result: reply.result })
      else this.die({ kind: 'crash', detail: reply.fault })
    } catch {
      this.die({ kind: 'crash', detail: 'It sent something that makes no sense.' })
    }
  }

  private die(ending: Ending<never>): void {
    this.death ??= ending
    this.process.kill('SIGKILL')
    this.current?.end(this.death)
  }

  private bury(code: number | null, signal: string | null): void {
    const isOutOfMemory = /out of memory|invalid (array|table|size)/i.test(this.errorText)
    const how = signal === null ? `It exited with code ${code}.` : `It got the signal ${signal}.`
    const detail = [how, ...(/^\w*Error\b.*/m.exec(this.errorText) ?? [])].join(' ')
    this.die(isOutOfMemory ? { kind: 'memory' } : { kind: 'crash', detail })
    fs.rm(this.scratch, { recursive: true, force: true, maxRetries: 3 }, () => {
      if (this.process.pid !== undefined) cancelCleanup(this.process.pid)
    })
  }
}
