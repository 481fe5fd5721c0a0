import { spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { BIN, Folder, PLAIN_ENV, temporaryFolder } from '../support/workspace'

/** The Node.js under test. A node.exe runs under Wine, unless this is Windows. */
const NODE = process.env.REPRISE_TEST_NODE ?? process.execPath
export const IS_WINE = NODE.endsWith('.exe') && process.platform !== 'win32'
export const IS_WINDOWS = NODE.endsWith('.exe')

/** A path as the Node.js under test writes it. */
export const native = (file: string) =>
  IS_WINE ? file.replace(/^\//, 'Z:/').replaceAll('/', '\\') : path.normalize(file)

const running = new Set<() => Promise<unknown>>()
afterEach(() => Promise.all([...running].map((stop) => stop())))

/** Output goes to files, because Node.js under Wine cannot write to a pipe. */
export function startNode(args: string[], cwd: string) {
  const logs = temporaryFolder()
  const [stdout, stderr] = [path.join(logs, 'out'), path.join(logs, 'err')]
  const files = [stdout, stderr].map((file) => fs.openSync(file, 'w'))
  const child = spawn(IS_WINE ? 'wine' : NODE, IS_WINE ? [NODE, ...args] : args, {
    cwd,
    env: PLAIN_ENV,
    stdio: ['ignore', ...files],
  })
  files.forEach((file) => fs.closeSync(file))
  const output = () => ({
    stdout: fs.readFileSync(stdout, 'utf8'),
    stderr: fs.readFileSync(stderr, 'utf8'),
  })
  const ended = new Promise<number | null>((resolve, reject) =>
    child.on('exit', resolve).on('error', reject),
  )
  const stop = () => (running.delete(stop), child.kill('SIGKILL'), ended)
  running.add(stop)

  async function prints(pattern: RegExp) {
    for (const deadline = Date.now() + 120_000; Date.now() < deadline; await sleep(100)) {
      const match = pattern.exec(output().stdout)
      if (match) return match
      if (child.exitCode !== null) break
    }
    throw new Error(`It never printed ${pattern}: ${JSON.stringify(output())}`)
  }
  return { prints, outcome: async () => ({ code: await ended, ...output() }) }
}

/** A workspace under a name that needs care on any system. */
export class Machine extends Folder {
  constructor() {
    super(path.join(temporaryFolder(), 'Zoë’s work (1)', '[ts] & more'))
  }

  /** `prelude` runs first in the same process. Wine would replace a TEMP that was set from outside. */
  start(args: string[], prelude?: string) {
    const first =
      prelude === undefined ? [] : ['-r', native(new Folder().write('first.js', prelude))]
    return startNode([...first, native(BIN), ...args], this.root)
  }

  override async run(...args: string[]) {
    const outcome = await this.start(args).outcome()
    return {
      ...outcome,
      get json() {
        return JSON.parse(outcome.stdout)
      },
    }
  }

  /** Runs a command that must succeed, and returns its JSON. */
  async does(...args: string[]) {
    const outcome = await this.run(...args, '--json')
    if (outcome.code !== 0)
      throw new Error(`reprise ${args.join(' ')}\n${outcome.stdout}${outcome.stderr}`)
    return outcome.json
  }
}

export async function machineWithClock(code?: string) {
  const machine = new Machine()
  await machine.does('init')
  await machine.does('start', 'clock')
  if (code !== undefined) machine.write('solutions/clock/clock.ts', code.replaceAll('\n', '\r\n'))
  return machine
}
