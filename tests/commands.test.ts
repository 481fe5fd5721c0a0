import fs from 'node:fs'
import path from 'node:path'
import { readCode } from '../src/workspace/code'
import { sameAsLatest, saveIteration } from '../src/workspace/save'
import { CLAIMED_PASS } from './support/mentoring'
import {
  CLOCK,
  clockCase,
  clockReference,
  clockWorkspace,
  Folder,
  runNode,
  temporaryFolder,
} from './support/workspace'

const FIRST = clockReference('1-separate-fields')
const WRONG = clockCase('whole-day-back')
const SPEC = 'solutions/clock/clock.spec.ts'

describe('Clock, in a folder with an awkward name, through a link', () => {
  let workspace: Folder
  const stateOfClock = async () =>
    (await workspace.run('list', '--json')).json.exercises.find(({ slug }) => slug === 'clock')

  /** Iteration 1 passes, and iteration 2 fails and is the working copy. */
  function saveTwo() {
    for (const [code, note, status] of [
      [FIRST, 'two \x1b[31mfields', 'pass'],
      [WRONG, undefined, 'fail'],
    ] as const) {
      const raw = readCode(workspace.write(CLOCK, code))
      saveIteration(
        workspace,
        { author: 'me', slug: 'clock', code: raw, note, result: { ...CLAIMED_PASS, status } },
        sameAsLatest,
      )
    }
  }

  beforeEach(() => {
    const base = temporaryFolder()
    const real = clockWorkspace(path.join(base, "Zoë's work (1)", '[ts]'))
    fs.symlinkSync(real.root, path.join(base, 'link'), 'junction')
    workspace = new Folder(path.join(base, 'link'))
  })

  it('counts the tests, and shows the first failure with no frames of ours', async () => {
    const { code, stdout } = await workspace.spawn('test', 'Clock/')
    expect(code).toBe(1)
    expect(stdout).toMatch(/^✗ 0 of \d+ tests pass/)
    expect(stdout).toContain(`${CLOCK}:3:11`)
    expect(stdout).not.toMatch(/node_modules|dist|\n\s+at /)
    expect((await stateOfClock()).state).toBe('started')
  })

  it('saves an iteration, and knows from it that Clock is solved', async () => {
    workspace.write(CLOCK, FIRST)
    const { stdout } = await workspace.run('submit', 'clock', '-m', 'two \x1b[31mfields', '--json')
    expect(JSON.parse(stdout)).toMatchObject({ number: 1, saved: true, status: 'pass' })
    expect(await stateOfClock()).toMatchObject({
      state: 'solved',
      references: expect.arrayContaining(['3-single-minutes']),
    })
  })

  it('leaves the file alone when the exercise is started again', async () => {
    workspace.write(CLOCK, FIRST)
    expect((await workspace.run('start', 'clock')).stdout).toContain('not touched')
    expect(workspace.read(CLOCK)).toBe(FIRST)
  })

  it('does not save the same code twice, whatever its line ends', async () => {
    workspace.write(CLOCK, FIRST)
    await workspace.run('submit', 'clock', '--json')
    workspace.write(CLOCK, `\uFEFF${FIRST.replaceAll('\n', '\r\n')}`)
    expect((await workspace.run('submit', 'clock', '--json')).json).toMatchObject({
      number: 1,
      saved: false,
      status: 'pass',
    })
  })

  it('judges by the track, whatever happens to the copy of the spec', async () => {
    workspace.write(CLOCK, WRONG)
    workspace.write(SPEC, "it.only('passes', () => {})")
    const { json } = await workspace.run('submit', 'clock', '--json')
    expect(json).toMatchObject({
      number: 1,
      status: 'fail',
      notices: [expect.stringContaining('has been edited')],
    })
  })

  it('shows the code that changed and the tests that broke, from inside the folder', async () => {
    saveTwo()
    const { stdout } = await new Folder(workspace.path('solutions/clock')).run('diff', '1', '2')
    expect(stdout).toContain('-  private hours: number')
    expect(stdout).toMatch(/\d+ tests broken\n {2}✗ counting backwards/)
  })

  it('lists and shows iterations, with notes as text', async () => {
    saveTwo()
    expect((await workspace.run('history', 'clock', '--json')).json.iterations).toMatchObject([
      { number: 1, status: 'pass', note: 'two \x1b[31mfields' },
      { number: 2, status: 'fail' },
    ])
    const { stdout } = await workspace.run('show', 'clock', '1')
    expect(stdout).toContain('two \\u001b[31mfields')
    expect(stdout).toContain('function floorDivMod')
  })

  it('restores an iteration and the spec, keeping the edited copy', async () => {
    saveTwo()
    workspace.write(SPEC, "it.only('passes', () => {})")
    expect((await workspace.run('restore', 'clock', '1')).stdout).toContain(
      'reprise restore clock 2',
    )
    expect(workspace.read(CLOCK)).toBe(FIRST)
    expect(workspace.read(`${SPEC}.1.saved`)).toContain('it.only')
  })

  it("runs the learner's own tests too", async () => {
    workspace.write(CLOCK, FIRST)
    const own = workspace.write(
      'solutions/clock/mine.spec.ts',
      "import { Clock } from './clock'\nit('is mine', () => expect(`${new Clock(1)}`).toBe('1am'))",
    )
    const { code, json } = await workspace.run('test', 'clock', '--json')
    fs.rmSync(own)
    expect(code).toBe(1)
    expect(json.tests.filter(({ status }) => status !== 'pass')).toMatchObject([
      { name: 'is mine', own: true },
    ])
  })

  it('works with plain jest, types and all', async () => {
    workspace.write(CLOCK, FIRST)
    const { code, stderr } = await runNode(
      [workspace.path('node_modules/jest/bin/jest.js')],
      workspace.path('solutions/clock'),
    )
    expect(stderr).toMatch(/Tests: +(\d+) passed, \1 total/)
    expect(code).toBe(0)
  })

  it('neither tests nor saves a file that only a comment imports', async () => {
    workspace.write('solutions/clock/old.ts', "export const x: number = 'wrong'")
    workspace.write(CLOCK, `/* import { x } from './old' */\n${FIRST}`)
    expect((await workspace.run('submit', 'clock', '--json')).json.status).toBe('pass')
    expect(Object.keys((await workspace.run('show', 'clock', '1', '--json')).json.files)).toEqual([
      'clock.ts',
    ])
  })

  it('stays solved when the same code is submitted with too little time', async () => {
    workspace.write(CLOCK, FIRST)
    await workspace.run('submit', 'clock', '--json')
    expect(
      (await workspace.run('submit', 'clock', '--timeout', '0.001', '--json')).json,
    ).toMatchObject({
      status: 'timeout',
      notices: [expect.stringContaining('keeps its earlier verdict')],
    })
    expect((await stateOfClock()).state).toBe('solved')
  })

  it('gives the hints one at a time', async () => {
    const hints = []
    for (let ask = 0; ask < 4; ask++)
      hints.push((await workspace.run('hint', 'clock')).stdout.slice(0, 11))
    expect(hints).toEqual(['Hint 1 of 3', 'Hint 2 of 3', 'Hint 3 of 3', 'Hint 3 of 3'])
  })

  it.each([
    [['test', 'clok'], 'Did you mean clock?'],
    [['test'], 'Which exercise?'],
    [['test', 'clock', '9'], 'Choose 1 or 2'],
    [['test', 'clock', 'ref/nine'], 'ref/single-minutes'],
    [['test', 'clock', 'single-minutes'], 'Did you mean ref/single-minutes?'],
    [['test', 'clock', 'nobody/1'], 'no iterations by "nobody"'],
    [['test', 'clock', 'missing.ts'], 'no candidate or file "missing.ts"'],
    [['test', 'clock', '--timeout', 'soon'], 'number of seconds'],
    [['restore', 'clock'], 'reprise history clock'],
    [['compare', 'clock', '--html', CLOCK], 'was left alone'],
    [['tset'], 'Did you mean test?'],
  ])('explains %j', async (args, clue) => {
    saveTwo()
    const { code, stderr } = await workspace.run(...args)
    expect(code).toBe(2)
    expect(stderr).toContain(clue)
    expect(stderr).not.toMatch(/\n\s+at /)
  })

  it('refuses a file over 1 MB, and still keeps it on a reset', async () => {
    workspace.write(CLOCK, '// padding\n'.repeat(100_000))
    expect(await workspace.run('test', 'clock')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('the limit is 1 MB'),
    })
    await workspace.run('reset', 'clock')
    expect(workspace.read(`${CLOCK}.1.saved`)).toHaveLength(1_100_000)
    expect(workspace.read(CLOCK)).toContain('Write the constructor')
  })

  it('says how to get a missing solution back', async () => {
    fs.rmSync(workspace.path(CLOCK))
    expect((await workspace.run('test', 'clock')).stderr).toContain(
      '`reprise start clock` lays it out',
    )
  })
})

it('says how to make a workspace where there is none', async () => {
  expect(await new Folder().run('start', 'clock')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('reprise init'),
  })
})
