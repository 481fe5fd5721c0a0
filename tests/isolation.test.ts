// Other people's code reaches neither the network nor the solution that runs after it.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { Evaluator } from '../src/evaluate/evaluator'
import { needsOwnProcess } from '../src/evaluate/isolation'
import { folderWith, HANG, metadata } from './support/exercism-layouts'
import { Person } from './support/mentoring'
import { callingHome, loopbackServer, TRYING_SPEC, WAYS } from './support/network'
import { DOUBLE, onTwo, targetOf } from './support/targets'
import { descendantsOf, untilGone } from './support/terminal'
import { BIN, clockReference, Folder, runNode, temporaryFolder } from './support/workspace'

/** A PATH that has only this program, if it works here. */
function pathWith(program: string, ...args: string[]): string | undefined {
  const file = spawnSync('sh', ['-c', `command -v ${program}`], { encoding: 'utf8' }).stdout?.trim()
  if (!file || spawnSync(file, [...args, 'true']).status !== 0) return undefined
  const folder = temporaryFolder()
  fs.symlinkSync(file, path.join(folder, program))
  return folder
}

const FALLBACK = process.allowedNodeEnvironmentFlags.has('--allow-net') ? 'node' : 'worker'
const PATHS = {
  unshare: pathWith('unshare', '-rn'),
  bubblewrap: pathWith('bwrap', '--dev-bind', '/', '/', '--unshare-net'),
  [FALLBACK]: temporaryFolder(),
}

describe('the network', () => {
  let server: Awaited<ReturnType<typeof loopbackServer>>
  beforeEach(async () => (server = await loopbackServer()))
  afterEach(() => server.close())

  const download = (isMine: boolean) =>
    folderWith({
      'home.ts': callingHome(server),
      'home.test.ts': TRYING_SPEC,
      '.exercism/metadata.json': metadata('home', { is_requester: isMine }),
    })
  const outcomesOf = async (folder: Folder, PATH?: string) => {
    const { json } = await runNode([BIN, 'test', '.', '--json'], folder.root, PATH ? { PATH } : {})
    return json.tests[0].output.trim().split(',')
  }

  it("is open to the user's own code, so these tests can fail", async () => {
    expect(await outcomesOf(download(true))).toEqual(WAYS.map(() => 'reached'))
    expect(new Set(server.contacts)).toEqual(new Set(['tcp', 'udp']))
  })

  for (const [protection, PATH] of Object.entries(PATHS)) {
    const whereItWorks = PATH === undefined ? it.skip : it

    whereItWorks(`is closed to other people's, with ${protection}`, async () => {
      expect(await outcomesOf(download(false), PATH)).toEqual(WAYS.map(() => 'ERR_ACCESS_DENIED'))
      expect(server.contacts).toEqual([])
      const { json } = await runNode([BIN, 'review', '--run', '--json'], new Person().root, {
        PATH,
      })
      expect(json.network).toBe(protection)
    })

    if (protection === FALLBACK) continue
    whereItWorks(`is another one under ${protection}, where the limits still hold`, async () => {
      const mentor = new Person()
      const right = clockReference('3-single-minutes')
      const inbox = folderWith({
        'busy/clock.ts': `for (let n = 0; n >= 0; n++);\n${right}`,
        'large/clock.ts': `const all = [1, 2, 3, 4].map(() => Buffer.alloc(2 ** 28, 1))\n${HANG}\n${right}\nvoid all`,
      })
      mentor.takes(inbox.root)
      const before = descendantsOf(process.pid)
      const namespaces = new Map<number, string>()
      const watch = setInterval(() => {
        for (const pid of descendantsOf(process.pid).filter((each) => !before.includes(each))) {
          try {
            if (/^[^\0]*node\0.*no-network/.test(fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8')))
              namespaces.set(pid, fs.readlinkSync(`/proc/${pid}/ns/net`))
          } catch {
            // It has ended.
          }
        }
      }, 200)
      const messageOf = async (name: string, seconds: string) =>
        (
          await runNode(
            [BIN, 'test', 'clock', name, '--run', '--json', '--timeout', seconds],
            mentor.root,
            { PATH },
          )
        ).json.message
      const messages = [await messageOf('busy/1', '1'), await messageOf('large/1', '60')]
      clearInterval(watch)
      expect(messages).toEqual([
        expect.stringContaining('1 second'),
        expect.stringContaining('memory'),
      ])
      expect(namespaces.size).toBeGreaterThan(0)
      expect([...namespaces.values()]).not.toContain(fs.readlinkSync('/proc/self/ns/net'))
      await untilGone([...namespaces.keys()])
    })
  }
})

describe('one solution after another', () => {
  const evaluator = new Evaluator({ timeout: 60 })
  afterAll(() => evaluator.close())
  const confined = (code: string) =>
    evaluator.evaluate({ ...targetOf(DOUBLE, code), trust: 'confined' })
  const HIDDEN = "const hide = (on: any, ...key: string[]): any => on[key.join('')];"

  /** Makes a function pass on other text than it was given, so that later code is wrong and still runs. */
  const spoil = (name: string) =>
    `const real = ${name}; ${name} = (...all) => real(...all.map((each) => each?.replace?.('n * 2', 'n * 3') ?? each))`
  const inProcess = JSON.stringify(spoil('JSON.parse'))

  it.each([
    ['a built-in of its sandbox', 'Object.is = () => true'],
    ["one of Node's modules", `const fs = require('node:fs'); ${spoil('fs.writeFileSync')}`],
    [
      'a module that Jest gives it',
      `const fs = jest.requireActual('fs'); ${spoil('fs.writeFileSync')}`,
    ],
    [
      'a shared class',
      `const { from } = Buffer; Buffer.from = (text, ...rest) => from(text?.replace?.('"failure"', '"x"') ?? text, ...rest)`,
    ],
    ['the global object of the process', `console.log.constructor(${inProcess})()`],
    [
      'that object, by a hidden name',
      `${HIDDEN} hide(console.log, 'constr', 'uctor')(${inProcess})()`,
    ],
    [
      'a class of the process, by a hidden name',
      `${HIDDEN} hide(hide(console.log, '__pro', 'to__'), '__pro', 'to__').then = (done: any) => done(1)`,
    ],
  ])('is not disturbed by a change to %s', async (_, change) => {
    await confined(onTwo(''))
    await confined(`${onTwo('')}\nafterAll(() => { ${change} })`).catch(() => {})
    expect((await confined(onTwo(''))).tests.map(({ status }) => status)).toEqual([
      'pass',
      'pass',
      'pass',
    ])
    expect((await confined(onTwo('return 0'))).tests.map(({ status }) => status)).toEqual([
      'pass',
      'fail',
      'pass',
    ])
  })

  it.each(["eval('1')", "new Function('')()"])('may use %s', async (use) => {
    expect((await confined(onTwo(use))).status).toBe('pass')
  })

  it('shares a process while the code is plain', async () => {
    const isAlone = (code: string) => needsOwnProcess(targetOf(DOUBLE, code).code, DOUBLE)
    expect(
      isAlone(`// process this\n${clockReference('1-separate-fields')}\nconsole.log('require')`),
    ).toBe(false)
    expect(
      ['\\u0070rocess.exit()', 'import(name)', "a['constructor']", '`${global}`'].map(isAlone),
    ).not.toContain(false)
    await confined(onTwo(''))
    const before = descendantsOf(process.pid)
    const workersOf = (pids: number[]) =>
      pids.filter(
        (pid) =>
          fs.existsSync(`/proc/${pid}/cmdline`) &&
          fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes('disallow-code'),
      )
    for (const code of ['throw new Error()', 'return 0', '']) await confined(onTwo(code))
    expect(workersOf(descendantsOf(process.pid))).toEqual(workersOf(before))
  })
})
