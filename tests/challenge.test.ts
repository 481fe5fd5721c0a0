import fs from 'node:fs'
import path from 'node:path'
import {
  BIN,
  runNode,
  CLOCK,
  clockCase,
  clockReference,
  clockWorkspace,
  Folder,
  PROJECT,
} from './support/workspace'

const MUTABLE = clockReference('2-euclidean-remainder')
const IMMUTABLE = clockReference('3-single-minutes')

const metIn = ({ challenges }) =>
  challenges.filter(({ status }) => status === 'met').map(({ id }) => id)
const progressIn = async (workspace: Folder) =>
  (await workspace.run('list', '--json')).json.exercises.find(({ slug }) => slug === 'clock')

describe('reprise challenge', () => {
  it("gives the evidence from the learner's own code, and records what is met", async () => {
    const workspace = clockWorkspace()
    workspace.write(CLOCK, MUTABLE)
    const { code, json } = await workspace.run('challenge', 'clock', '--json')
    expect(code).toBe(0)
    expect(json.challenges.slice(0, 2)).toMatchObject([
      {
        id: 'immutable',
        goal: 'Make a clock that never changes.',
        status: 'open',
        evidence: 'Now `clock.plus(1)` turns your 00:00 into 00:01.',
        read: 'ref/single-minutes',
      },
      { id: 'single-count', status: 'open', evidence: expect.stringContaining('two separate') },
    ])
    expect(metIn(json)).toEqual(['no-any'])

    workspace.write(CLOCK, IMMUTABLE)
    const { stdout } = await workspace.run('challenge', 'clock')
    expect(stdout).toMatch(/3 of 5 challenges met[^]*Challenge: Throw an error[^]*did not throw/)
    expect(stdout).not.toContain('Number.isInteger')
    // Challenges have no effect on the solved state.
    expect(await progressIn(workspace)).toMatchObject({
      state: 'started',
      challenges: { met: 3, total: 5 },
    })
  })

  it('counts no reference as progress, and no code that fails', async () => {
    const workspace = clockWorkspace()
    expect(metIn((await workspace.run('challenge', 'clock', 'ref/4', '--json')).json)).toHaveLength(
      5,
    )
    workspace.write(CLOCK, clockCase('whole-day-back'))
    const { json } = await workspace.run('challenge', 'clock', '--json')
    expect([json.passes, metIn(json), json.challenges[0].evidence]).toEqual([false, [], undefined])
    expect((await progressIn(workspace)).challenges.met).toBe(0)
  })

  it("runs someone else's code only with consent", async () => {
    const workspace = clockWorkspace()
    await workspace.run('import', workspace.write('inbox/clock.ts', IMMUTABLE), '--as', 'learner')
    expect(await workspace.run('challenge', 'clock', 'learner/1')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--run'),
    })
    await workspace.run('challenge', 'clock', 'learner/1', '--run')
    const { iterations } = (await workspace.run('history', 'clock', 'learner', '--json')).json
    expect(metIn(iterations[0])).toContain('immutable')
    expect((await progressIn(workspace)).challenges.met).toBe(0)
  })

  it('does not call a finding gone when the code gave no answer', async () => {
    const workspace = clockWorkspace()
    // Only outside Jest, so that the spec passes and the probe hangs.
    const hangs = "while (!('expect' in globalThis)) {}"
    workspace.write(
      CLOCK,
      IMMUTABLE.replace('return new Clock(0,', `${hangs}\nreturn new Clock(0,`),
    )
    const { passes, challenges } = (await workspace.run('challenge', 'clock', '--json')).json
    expect(passes).toBe(true)
    expect(challenges[0]).toMatchObject({
      status: 'open',
      evidence: expect.stringContaining('several seconds'),
    })
  })
})

it('submit says what got better or worse, and history shows which iteration met what', async () => {
  const workspace = clockWorkspace()
  workspace.write(CLOCK, MUTABLE)
  expect((await workspace.run('submit', 'clock')).stdout).toMatch(
    /^Saved iteration 1[^]*Challenge: Make a clock that never changes/,
  )
  workspace.write(CLOCK, IMMUTABLE.replace('plus(minutes: number)', 'plus(minutes: any)'))
  expect((await workspace.run('submit', 'clock')).stdout.replaceAll('\n', ' ')).toContain(
    'Better than iteration 1: it meets "Make a clock that never changes" and "Keep the time in one number". ' +
      'Worse: it no longer meets "Give every parameter',
  )
  const { iterations } = (await workspace.run('history', 'clock', '--json')).json
  expect(iterations.map(metIn)).toEqual([['no-any'], ['immutable', 'single-count']])
  expect((await workspace.run('history', 'clock')).stdout).toMatch(
    /^2 .*\n +✓ Challenge met: Make a clock/m,
  )
  expect((await workspace.run('list')).stdout).toMatch(/✓ clock +3 +3\/5 /)
})

describe('stored challenges', () => {
  function fromFixture() {
    const workspace = new Folder()
    const formats = path.join(PROJECT, 'tests', 'fixtures', 'formats')
    fs.cpSync(path.join(formats, 'challenges-1'), workspace.root, { recursive: true })
    return workspace
  }

  it('open in format 1', async () => {
    const workspace = fromFixture()
    const { iterations } = (await workspace.run('history', 'clock', '--json')).json
    expect(iterations.map(metIn)).toEqual([['immutable', 'single-count', 'no-any']])
    expect((await progressIn(workspace)).challenges.met).toBe(3)
  })

  it('cost no result if they cannot be written', async () => {
    const workspace = fromFixture()
    fs.rmSync(workspace.path('challenges'), { recursive: true })
    workspace.write('challenges', 'A file is in the way.')
    const { code, json, stderr } = await workspace.run('challenge', 'clock', '1', '--json')
    expect([code, metIn(json).length]).toEqual([0, 3])
    expect(stderr).toContain('could not be recorded')
  })

  it('are written again if their file is damaged, and that file is left alone', async () => {
    const workspace = fromFixture()
    const [name] = fs.readdirSync(workspace.path('challenges/me/clock'))
    workspace.write(`challenges/me/clock/${name}`, '{ "format": 1, ')
    expect((await progressIn(workspace)).challenges.met).toBe(0)
    await workspace.run('challenge', 'clock', '1')
    expect((await progressIn(workspace)).challenges.met).toBe(3)
    expect(workspace.read(`challenges/me/clock/${name}`)).toBe('{ "format": 1, ')
  })
})

it('says that a reference has a known flaw wherever it is shown', async () => {
  const workspace = clockWorkspace()
  const flaw = /flaw: `plus` and `minus` change the clock/
  expect((await workspace.run('show', 'clock', 'ref/1')).stdout).toMatch(flaw)
  expect((await workspace.run('compare', 'clock', 'ref/1', '--no-cost')).stdout).toMatch(flaw)
  expect((await workspace.run('diff', 'clock', 'ref/1', 'ref/3')).stderr).toMatch(/known flaw/)
  expect((await workspace.run('show', 'clock', 'ref/3')).stdout).not.toMatch(/flaw/)
})

describe('a second comparison of references', () => {
  it('gives the same result, and starts no process', async () => {
    const workspace = clockWorkspace()
    const args = ['compare', 'clock', 'ref/1', 'ref/3', '--no-cost', '--json']
    const first = await workspace.spawn(...args)
    const withoutWorkers = (...flags: string[]) =>
      runNode([BIN, ...args, ...flags], workspace.root, { TMPDIR: workspace.path('missing') })
    expect((await withoutWorkers()).json).toEqual(first.json)
    expect((await withoutWorkers('--fresh')).code).toBe(2)
  })
})
