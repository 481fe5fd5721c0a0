import { execFileSync } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { type IPty, spawn } from '@lydell/node-pty'
import { Terminal } from '@xterm/headless'
import { BIN, PLAIN_ENV } from './workspace'

/** Waits for what is expected, never for silence. */
export async function eventually(holds: () => boolean, describe: () => string) {
  for (const deadline = Date.now() + 60_000; !holds(); await sleep(15)) {
    if (Date.now() > deadline) throw new Error(describe())
  }
}

function livingProcesses() {
  return execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((row) => row.trim().split(/\s+/))
    .filter(([, , state]) => !state?.startsWith('Z'))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }))
}

export function descendantsOf(root: number, all = livingProcesses()): number[] {
  return all
    .filter(({ parent }) => parent === root)
    .flatMap(({ pid }) => [pid, ...descendantsOf(pid, all)])
}

export function untilGone(pids: number[]) {
  const left = () => livingProcesses().filter(({ pid }) => pids.includes(pid))
  return eventually(
    () => left().length === 0,
    () => `Still running: ${JSON.stringify(left())}`,
  )
}

const open: RealTerminal[] = []
afterAll(() => open.forEach(({ process }) => process.kill('SIGKILL')))

/** The real command on a pseudo-terminal, with a terminal emulator to read its screen. */
export class RealTerminal {
  readonly process: IPty
  readonly emulator = new Terminal({ cols: 80, rows: 24, allowProposedApi: true })
  raw = ''
  exitCode: number | undefined

  constructor(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}, launcher = [BIN]) {
    const options = {
      cwd,
      cols: 80,
      rows: 24,
      name: 'xterm-256color',
      env: { ...PLAIN_ENV, ...env },
    }
    this.process = spawn(process.execPath, [...launcher, ...args], options)
    this.process.onData((text) => {
      this.raw += text
      this.emulator.write(text)
    })
    this.process.onExit(({ exitCode }) => (this.exitCode = exitCode))
    open.push(this)
  }

  get screen() {
    const { active } = this.emulator.buffer
    const row = (index: number) => active.getLine(active.baseY + index)?.translateToString(true)
    return Array.from({ length: this.emulator.rows }, (_, index) => row(index)).join('\n')
  }

  get isOnAlternateScreen() {
    return this.emulator.buffer.active.type === 'alternate'
  }

  async shows(expected: string | RegExp) {
    const holds = () =>
      typeof expected === 'string' ? this.screen.includes(expected) : expected.test(this.screen)
    await eventually(holds, () => `Never showed ${expected}:\n${this.screen}`)
  }

  press(keys: string) {
    this.process.write(keys)
  }

  resize(columns: number, rows: number) {
    this.emulator.resize(columns, rows)
    this.process.resize(columns, rows)
  }

  exited() {
    return eventually(
      () => this.exitCode !== undefined,
      () => `Never exited:\n${this.screen}`,
    )
  }
}
