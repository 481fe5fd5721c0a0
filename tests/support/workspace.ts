import { spawn } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { findExercise } from '../../src/track/track'
import { updateBookmark } from '../../src/workspace/bookmark'
import { initWorkspace } from '../../src/workspace/init'
import { startExercise } from '../../src/workspace/working-copy'
import { type Outcome, outcomeOf, runCommand } from './command'

export const PROJECT = path.resolve(__dirname, '..', '..')
export const BIN = path.join(PROJECT, 'bin', 'reprise.js')

const made: string[] = []
afterAll(() => made.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })))

/** An empty folder that is removed when the test file is done. */
export function temporaryFolder(): string {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'reprise-test-')))
  made.push(folder)
  return folder
}

export const PLAIN_ENV = {
  ...process.env,
  FORCE_COLOR: undefined,
  NO_COLOR: '1',
  // Nothing here goes online, and reading extra certificates doubles the time of a short command.
  NODE_EXTRA_CA_CERTS: undefined,
}

export function runNode(
  args: string[],
  cwd: string,
  env: NodeJS.ProcessEnv = {},
): Promise<Outcome> {
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...PLAIN_ENV, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  let [stdout, stderr] = ['', '']
  child.stdout.setEncoding('utf8').on('data', (text) => (stdout += text))
  child.stderr.setEncoding('utf8').on('data', (text) => (stderr += text))
  return new Promise((resolve) =>
    child.on('close', (code) => resolve(outcomeOf(code, stdout, stderr))),
  )
}

/** A folder in which to run commands. */
export class Folder {
  constructor(readonly root: string = temporaryFolder()) {
    fs.mkdirSync(root, { recursive: true })
  }

  path(name: string) {
    return path.join(this.root, name)
  }

  run(...args: string[]) {
    // Jest cannot load Preact, which draws the pages.
    return args.includes('--html') ? this.spawn(...args) : runCommand(args, this.root)
  }

  /** The real program, in a process of its own. */
  spawn(...args: string[]) {
    return runNode([BIN, ...args], this.root)
  }

  /** `me/clock/1/clock.ts` is `iterations/me/clock/1-<hash>/clock.ts`. */
  saved(name: string) {
    const [author, slug, number, ...rest] = name.split('/')
    const parent = `iterations/${author}/${slug}`
    const folder = fs.readdirSync(this.path(parent)).find((each) => each.split('-')[0] === number)
    return [parent, folder, ...rest].join('/')
  }

  read(name: string) {
    return fs.readFileSync(this.path(name), 'utf8')
  }

  write(name: string, content: string | Buffer) {
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true })
    fs.writeFileSync(this.path(name), content)
    return this.path(name)
  }
}

/** A new workspace, with Clock started. */
export function clockWorkspace(root?: string): Folder {
  const folder = new Folder(root)
  const { workspace } = initWorkspace(folder.root)
  startExercise(workspace, findExercise('clock')!)
  updateBookmark(workspace, { exercise: 'clock' })
  return folder
}

export const CLOCK = 'solutions/clock/clock.ts'

export const projectText = (...parts: string[]) =>
  fs.readFileSync(path.join(PROJECT, ...parts), 'utf8')
export const clockReference = (id: string) =>
  projectText('exercises', 'clock', 'iterations', `${id}.ts`)
export const clockCase = (name: string) => projectText('tests', 'fixtures', 'clock', `${name}.ts`)
