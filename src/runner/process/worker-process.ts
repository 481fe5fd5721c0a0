import { type ChildProcess, spawn } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import readline from 'node:readline'
import type { Readable } from 'node:stream'
import { realPath } from '../../base/files'
import type { Message, Usage } from './channel'
import { cancelCleanup, cleanUpAfterExit } from './cleanup'
import { confinementFlags, environmentFor } from './confinement'
import { measureProcess } from './measure-process'
import { watchMemory } from './memory'
import { networkLauncher } from './network'
import type { Outcome, WorkerFault } from './outcome'

export const HEAP_LIMIT_MB = 512
/** Buffers lie outside the heap, so the whole process has a limit too. */
const processLimitBytes = (heapLimitMb: number): number => (heapLimitMb + 256) * 2 ** 20
/** The signals with which a user, or a system that is short of memory, ends a process. */
const OUTSIDE_SIGNALS = ['SIGKILL', 'SIGTERM', 'SIGINT', 'SIGHUP', 'SIGQUIT']

/**
 * Makes V8's optimiser wait for code that is really hot. Otherwise it takes the core that another
 * worker needs. Later versions have no such budget.
 */
export const LATE_OPTIMISER_FLAGS: readonly string[] = process.versions.node.startsWith('20.')
  ? ['--interrupt-budget=1000000']
  : []

/** For a worker that runs TypeScript or Jest: much code, little of it hot, and much garbage. */
export const LARGE_PROGRAM_FLAGS: readonly string[] = [
  '--min-semi-space-size=16',
  ...LATE_OPTIMISER_FLAGS,
]

export interface ProcessOptions {
  /** A file that calls `serve`. */
  readonly script: string
  /** For other people's code. */
  readonly confined?: boolean
  /** Other folders that confined code may read. */
  readonly readable?: readonly string[]
  readonly heapLimitMb?: number
  readonly nodeFlags?: readonly string[]
  /** For work that must not slow the verdict. */
  readonly background?: boolean
}

type Interruption = Exclude<Outcome<never>, { kind: 'done' }> | WorkerFault

const STOPPED: WorkerFault = { kind: 'fault', detail: 'Its process was stopped.' }

/** Like a shell, bubblewrap exits with 128 plus the number of the signal that ended its child. */
function signalIn(code: number | null): string | null {
  return (
    Object.entries(os.constants.signals).find(([, number]) => 128 + number === code)?.[0] ?? null
  )
}

function lowerPriority(pid: number): void {
  try {
    // Not the lowest, which a busy machine would starve. A priority can only be lowered.
    os.setPriority(pid, Math.max(os.getPriority(), os.constants.priority.PRIORITY_BELOW_NORMAL))
  } catch {
    // The process has ended, or the system does not allow it. The work is the same.
  }
}

/**
 * One child process, with a scratch folder of its own as its current folder. Any outcome but `done`
 * is the end of the process too. Only `Supervisor` uses this.
 */
export class WorkerProcess<Request, Event, Result> {
  /** Whether it has finished a request, which may have left something behind. */
  isUsed = false
  private readonly process: ChildProcess
  private readonly scratch: string
  private readonly heapLimitMb: number
  /** Bubblewrap stays between us and Node.js, which then has another process id than our child. */
  private readonly hasMonitor: boolean
  private reportedPid: number | undefined
  private errorText = ''
  private usage: Usage = { cpu: 0, idle: 0 }
  private hasSentSignal = false
  private interruption: Interruption | undefined
  private current:
    { onEvent(event: Event): void; end(outcome: Outcome<Result> | WorkerFault): void } | undefined

  constructor(options: ProcessOptions) {
    const { script, confined = false, readable = [], nodeFlags = [], background } = options
    this.heapLimitMb = options.heapLimitMb ?? HEAP_LIMIT_MB
    this.scratch = realPath(fs.mkdtempSync(path.join(os.tmpdir(), 'reprise-')))
    const flags = [`--max-old-space-size=${this.heapLimitMb}`, '--no-warnings', ...nodeFlags]
    if (confined) flags.push(...confinementFlags(this.scratch, readable))
    if (process.env.REPRISE_DEBUG) flags.push('--enable-source-maps')
    const launcher = confined ? networkLauncher() : undefined
    this.hasMonitor = launcher?.protection === 'bubblewrap'
    const before = launcher ? [...launcher.args, process.execPath] : []
    this.process = spawn(launcher?.program ?? process.execPath, [...before, ...flags, script], {
      cwd: this.scratch,
      env: environmentFor(confined, this.scratch),
      stdio: ['pipe', 'ignore', 'pipe', 'pipe'],
      windowsHide: true,
    })
    this.process.on('error', (error) => this.kill({ kind: 'fault', detail: error.message }))
    this.process.on('close', (code, signal) =>
      this.onExit(code, signal ?? (this.hasMonitor ? signalIn(code) : null)),
    )
    const { pid, stdin, stderr, stdio } = this.process
    // It did not start, and the 'error' event will say why.
    if (pid === undefined) return

    cleanUpAfterExit(pid, this.scratch)
    if (background) lowerPriority(pid)
    stdin?.on('error', () => {})
    stderr?.on('data', (chunk) => (this.errorText = (this.errorText + String(chunk)).slice(-8000)))
    readline
      .createInterface({ input: stdio[3] as Readable })
      .on('line', (line) => this.receive(line))
      .on('error', () => {})
  }

  get isAlive(): boolean {
    return this.interruption === undefined
  }

  get timeReported(): number {
    return this.usage.cpu + this.usage.idle
  }

  /** A worker in a loop sends nothing, so this asks the system. */
  async timeUsed(): Promise<number | undefined> {
    const measured = await measureProcess(this.pid)
    return measured && Math.max(measured.cpu, this.usage.cpu) + this.usage.idle
  }

  /** One request at a time. */
  send(request: Request, onEvent: (event: Event) => void): Promise<Outcome<Result> | WorkerFault> {
    return new Promise((resolve) => {
      if (this.interruption !== undefined) return resolve(this.interruption)
      const stopWatching = watchMemory(
        () => this.pid,
        processLimitBytes(this.heapLimitMb),
        () => this.kill({ kind: 'memory' }),
      )
      this.hasSentSignal = false
      this.current = {
        onEvent,
        end: (outcome) => {
          stopWatching()
          this.current = undefined
          this.isUsed = true
          resolve(outcome)
        },
      }
      this.process.stdin?.write(`${JSON.stringify(request)}\n`)
    })
  }

  /** The request in progress ends with `reason`. */
  kill(reason: Interruption = STOPPED): void {
    this.interruption ??= reason
    this.process.kill('SIGKILL')
    this.current?.end(this.interruption)
  }

  /** Lets an idle worker finish what it is saving, and ends it then. */
  close(): void {
    if (this.current !== undefined) return this.kill()
    this.interruption ??= STOPPED
    this.process.stdin?.end()
    setTimeout(() => this.process.kill('SIGKILL'), 2000).unref()
  }

  private get pid(): number {
    return (this.hasMonitor ? this.reportedPid : this.process.pid) ?? -1
  }

  private receive(line: string): void {
    try {
      const message = JSON.parse(line) as Message<Event, Result> & { usage?: Usage }
      this.usage = message.usage ?? this.usage
      this.onMessage(message)
    } catch {
      this.kill({ kind: 'crash', detail: 'It sent something that makes no sense.' })
    }
  }

  private onMessage(message: Message<Event, Result>): void {
    switch (message.kind) {
      case 'started':
        return void (this.reportedPid ??= message.pid)
      case 'event':
        return this.current?.onEvent(message.event)
      case 'result':
        return this.current?.end({ kind: 'done', result: message.result })
      case 'error':
        return this.kill({ kind: 'fault', detail: message.stack, code: message.code })
      case 'overflow':
        return this.kill({ kind: 'crash', detail: 'Its stack overflowed.' })
      case 'signal':
        this.hasSentSignal = true
    }
  }

  private onExit(code: number | null, signal: string | null): void {
    const how = signal === null ? `It exited with code ${code}.` : `It got the signal ${signal}.`
    const detail = [how, ...(/^\w*Error\b.*/m.exec(this.errorText) ?? [])].join(' ')
    const isFromOutside = OUTSIDE_SIGNALS.includes(signal ?? '') && !this.hasSentSignal
    // V8 has no other way to say this.
    const isOutOfMemory = /out of memory|invalid (array|table|size)/i.test(this.errorText)
    this.kill(
      isOutOfMemory ? { kind: 'memory' } : { kind: isFromOutside ? 'fault' : 'crash', detail },
    )
    fs.rm(this.scratch, { recursive: true, force: true, maxRetries: 3 }, () => {
      if (this.process.pid !== undefined) cancelCleanup(this.process.pid)
    })
  }
}
