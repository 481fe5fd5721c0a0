import fs from 'node:fs'
import path from 'node:path'
import { readHistory } from '../src/workspace/history'
import { codeOf } from '../src/workspace/iteration-files'
import { sameAsLatest, saveIteration } from '../src/workspace/save'
import { CLOCK, clockWorkspace, Folder, PROJECT, projectText, runNode } from './support/workspace'

const codeWith = (text: string, helpers = {}) => ({
  entry: 'clock.ts',
  files: { 'clock.ts': Buffer.from(text), ...helpers },
})
const save = (workspace: Folder, text: string, helpers = {}) =>
  saveIteration(
    workspace,
    { author: 'me', slug: 'clock', code: codeWith(text, helpers) },
    sameAsLatest,
  )
const historyOf = (workspace: Folder) => readHistory(workspace, 'me', 'clock')

describe('saving', () => {
  /** Saves from a process of its own. `prelude` may sabotage it. */
  const saveElsewhere = ({ root }: Folder, text: string, prelude = '') =>
    runNode(
      [
        '-e',
        `${prelude}
        const { saveIteration, sameAsLatest } = require(${JSON.stringify(path.join(PROJECT, 'dist/workspace/save'))})
        const code = { entry: 'clock.ts', files: { 'clock.ts': Buffer.from('${text}') } }
        saveIteration({ root: '.' }, { author: 'me', slug: 'clock', code }, sameAsLatest)`,
      ],
      root,
    )
  const savedTexts = (workspace: Folder) =>
    historyOf(workspace).iterations.map((each) => String(codeOf(each).files['clock.ts']))
  const EIGHT = [...'abcdefgh']

  it('gives eight different saves at once eight numbers', async () => {
    const workspace = new Folder()
    await Promise.all(EIGHT.map((text) => saveElsewhere(workspace, text)))
    expect(historyOf(workspace).iterations.map(({ number }) => number)).toEqual([
      1, 2, 3, 4, 5, 6, 7, 8,
    ])
    expect(savedTexts(workspace).sort()).toEqual(EIGHT)
  })

  it('makes one iteration of eight identical saves at once', async () => {
    const workspace = new Folder()
    await Promise.all(EIGHT.map(() => saveElsewhere(workspace, 'same')))
    expect(savedTexts(workspace)).toEqual(['same'])
  })

  it('leaves only whole iterations, at whichever write it is killed', async () => {
    const workspace = new Folder()
    let kills = 0
    for (let code: number | null = null; code !== 0; kills++) {
      const sabotage = `let left = ${kills}
        for (const name of ['mkdirSync', 'mkdtempSync', 'writeFileSync', 'renameSync']) {
          const real = fs[name]
          fs[name] = (...args) => (left-- === 0 ? process.kill(process.pid, 'SIGKILL') : real(...args))
        }`
      ;({ code } = await saveElsewhere(workspace, 'whole', sabotage))
      expect(historyOf(workspace).damaged).toEqual([])
      expect(savedTexts(workspace)).toEqual(code === 0 ? ['whole'] : [])
    }
    expect(kills).toBeGreaterThan(4)
  })

  it('keeps helpers byte for byte, whatever they are called', () => {
    const helpers = {
      '../lib/a.ts': Buffer.from([0xff, 0xfe, 65, 0]),
      'iteration.json': Buffer.from('[]'),
    }
    const workspace = new Folder()
    save(workspace, 'code', helpers)
    expect(codeOf(historyOf(workspace).iterations[0]!)).toEqual(codeWith('code', helpers))
  })
})

describe('stored files', () => {
  it('reports a damaged record and a newer one, keeps them, and opens the rest', async () => {
    const workspace = clockWorkspace()
    for (const text of ['one', 'two', 'three']) save(workspace, text)
    workspace.write(workspace.saved('me/clock/1/iteration.json'), '{"format": 1, "id')
    workspace.write(workspace.saved('me/clock/3/iteration.json'), '{"format": 2}')

    const { code, json } = await workspace.run('history', 'clock', '--json')
    expect(code).toBe(0)
    expect(json.iterations).toMatchObject([{ number: 2 }])
    expect(json.damaged).toMatchObject([
      { number: 1, problem: expect.stringContaining('not valid JSON') },
      { number: 3, problem: expect.stringContaining('Update Reprise') },
    ])
    expect(save(workspace, 'four').iteration.number).toBe(4)
    expect(workspace.read(workspace.saved('me/clock/3/iteration.json'))).toBe('{"format": 2}')
  })

  it('refuses a newer workspace', async () => {
    const workspace = new Folder()
    workspace.write('reprise.json', '{"format": 3}')
    for (const command of ['init', 'list']) {
      expect(await workspace.run(command)).toMatchObject({
        code: 2,
        stderr: expect.stringContaining('Update Reprise'),
      })
    }
    expect(fs.readdirSync(workspace.root)).toEqual(['reprise.json'])
  })

  describe('a workspace in format 1, from when the spec was different', () => {
    let workspace: Folder
    beforeEach(() => {
      workspace = new Folder()
      fs.cpSync(path.join(PROJECT, 'tests/fixtures/formats/workspace-1'), workspace.root, {
        recursive: true,
      })
      fs.renameSync(workspace.path('dot-reprise'), workspace.path('.reprise'))
    })

    it('opens whole, and says that the spec has changed', async () => {
      expect((await workspace.run('history', 'clock', '--json')).json.iterations).toMatchObject([
        { number: 1, status: 'fail', passed: 1, total: 2, note: 'A first try', specChanged: true },
      ])
      expect((await workspace.run('show', 'clock', '1', '--json')).json.files).toEqual({
        'clock.ts': "export * from '../lib/time'\n",
        '../lib/time.ts': 'export class Clock {}\n',
      })
      expect((await workspace.run('hint')).stdout).toContain('Hint 2 of 3')
    })

    it('refreshes the outdated spec without touching the solution', async () => {
      const before = workspace.read(CLOCK)
      expect((await workspace.run('start', 'clock')).stdout).toContain('refreshed')
      expect(workspace.read('solutions/clock/clock.spec.ts')).toBe(
        projectText('exercises/clock/clock.spec.ts'),
      )
      expect(workspace.read(CLOCK)).toBe(before)
      expect(fs.readdirSync(workspace.path('solutions/clock')).join()).not.toContain('.saved')
    })
  })
})

describe('the work of two machines', () => {
  const FORMATS = path.join(PROJECT, 'tests/fixtures/formats')

  it.each([
    ['a workspace in format 2', 'me'],
    ['a share file in format 1', 'learner'],
  ])('opens whole from %s', async (_, author) => {
    const workspace = new Folder()
    if (author === 'me')
      fs.cpSync(path.join(FORMATS, 'workspace-2'), workspace.root, { recursive: true })
    else {
      await workspace.run('init')
      await workspace.run('import', path.join(FORMATS, 'share-1-two-machines.json'))
    }
    expect((await workspace.run('history', 'clock', author, '--json')).json).toMatchObject({
      iterations: [
        { number: 1, note: 'At the desk', status: 'fail', earlierResults: [{ status: 'pass' }] },
        { number: 2, note: 'At the laptop', status: 'pass', earlierResults: [] },
      ],
      comments: [
        { messages: [{ by: author, body: 'Asked at the desk' }] },
        { messages: [{ by: author, body: 'Asked at the laptop' }] },
      ],
      damaged: [],
    })
  })
})
