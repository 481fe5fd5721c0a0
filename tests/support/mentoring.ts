import { spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { findIncoming } from '../../src/review/import/find'
import { storeIncoming } from '../../src/review/import/store'
import { packShare } from '../../src/review/share'
import type { Result } from '../../src/workspace/iteration'
import { saveIteration } from '../../src/workspace/save'
import { BIN, Folder, PLAIN_ENV, temporaryFolder } from './workspace'

export const CLAIMED_PASS: Result = { format: 1, status: 'pass', passed: 56, total: 56 }

interface Saving {
  slug?: string
  note?: string
  result?: Result
  createdAt?: string
}

/** Someone's workspace. Iterations are saved without a verdict, which would cost seconds. */
export class Person extends Folder {
  constructor(name = 'workspace', parent = temporaryFolder()) {
    super(path.join(parent, name))
    this.write('reprise.json', '{ "format": 1 }')
    fs.mkdirSync(this.path('iterations'))
  }

  save(code: string, { slug = 'clock', ...rest }: Saving = {}) {
    const entry = `${slug}.ts`
    const draft = { author: 'me', slug, code: { entry, files: { [entry]: Buffer.from(code) } } }
    return saveIteration(this, { ...draft, ...rest }, () => undefined).iteration
  }

  /** Runs a command that must succeed, and returns its JSON. */
  async does(...args: string[]) {
    const outcome = await this.run(...args, '--json')
    if (outcome.code !== 0) throw new Error(`reprise ${args.join(' ')}\n${outcome.stderr}`)
    return outcome.json
  }

  async share(...args: string[]) {
    const file = path.join(temporaryFolder(), 'share.json')
    await this.does('share', '--out', file, ...args)
    return file
  }

  /** `import` without its command, for tests that are about something else. */
  takes(place: string, { as, exercise }: { as?: string; exercise?: string } = {}) {
    const contents = findIncoming(this, place, exercise)
    return {
      ...contents,
      imported: storeIncoming(this, contents.solutions, { as, notify: () => {} }),
    }
  }

  /** `share` without its command. */
  packs(author = 'me') {
    return this.write('out/share.json', packShare(this, author, ['clock']).text)
  }

  get authors() {
    return fs.readdirSync(this.path('iterations')).filter((name) => !/^(me|example)$/.test(name))
  }

  /** Every file below a folder, with its text. */
  contents(folder = 'iterations') {
    const names = fs.readdirSync(this.path(folder), { recursive: true, encoding: 'utf8' })
    return Object.fromEntries(
      names
        .filter((name) => fs.statSync(this.path(path.join(folder, name))).isFile())
        .map((name) => [name, this.read(path.join(folder, name))]),
    )
  }
}

const stops: (() => Promise<unknown>)[] = []
afterAll(() => Promise.all(stops.map((stop) => stop())))

/** Starts `reprise review`, and waits for the address that it prints. */
export function serve({ root }: Folder, args = ['--no-open'], env: NodeJS.ProcessEnv = {}) {
  const server = spawn(process.execPath, [BIN, 'review', ...args], {
    cwd: root,
    env: { ...PLAIN_ENV, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const closed = new Promise((resolve) => server.on('close', resolve))
  const stop = () => (server.kill('SIGKILL'), closed)
  stops.push(stop)
  let printed = ''
  return new Promise<{ url: URL; printed: string; stop(): Promise<unknown> }>((resolve, reject) => {
    server.stderr.on('data', (text) => (printed += text))
    server.stdout.on('data', (text) => {
      const [address] = /http:\S+(?=\n)/.exec((printed += text)) ?? []
      if (address) resolve({ url: new URL(address), printed, stop })
    })
    server.on('close', () => reject(new Error(printed)))
  })
}

/** `takes`, with each new iteration as author/slug/number. */
export function take(mentor: Person, ...what: Parameters<Person['takes']>) {
  const { imported, ...contents } = mentor.takes(...what)
  const added = imported.flatMap((each) =>
    each.added.map((number) => `${each.author}/${each.exercise}/${number}`),
  )
  return { ...contents, added: added.sort() }
}
