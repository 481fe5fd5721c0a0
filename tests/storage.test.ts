import fs from 'node:fs'
import path from 'node:path'
import iconv from 'iconv-lite'
import { decodeSource } from '../src/base/encoding'
import { codeChanges } from '../src/compare/code-diff'
import { codeOf, readHistory } from '../src/workspace/history'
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

describe('files as people save them', () => {
  const TEXT = "// Zoë’s clock, €5\nexport const a = 'é'\n"
  const windows = TEXT.replaceAll('\n', '\r\n')

  it.each([
    ['CRLF', Buffer.from(windows)],
    ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
    ['a byte-order mark', Buffer.from(`\uFEFF${TEXT}`)],
    ['UTF-16LE', iconv.encode(windows, 'utf-16le', { addBOM: true })],
    ['UTF-16BE', iconv.encode(windows, 'utf-16be', { addBOM: true })],
    ['UTF-16 without a mark', iconv.encode(TEXT, 'utf-16le')],
    ['a Windows code page', iconv.encode(windows, 'windows-1252')],
  ])('reads %s as the same text', (_, bytes) => {
    expect(decodeSource(bytes)).toBe(TEXT)
  })

  it('makes no diff of a missing last line end', () => {
    const version = (text: string) => ({ entry: 'a.ts', files: { 'a.ts': text } })
    expect(codeChanges(version(TEXT), version(TEXT.trimEnd()))).toEqual([])
    expect(codeChanges(version(TEXT), version(`${TEXT}more`))).toHaveLength(1)
  })
})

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
    const workspace = await clockWorkspace()
    for (const text of ['one', 'two', 'three']) save(workspace, text)
    workspace.write('iterations/me/clock/1/iteration.json', '{"format": 1, "id')
    workspace.write('iterations/me/clock/3/iteration.json', '{"format": 2}')

    const { code, json } = await workspace.run('history', 'clock', '--json')
    expect(code).toBe(0)
    expect(json.iterations).toMatchObject([{ number: 2 }])
    expect(json.damaged).toMatchObject([
      { number: 1, problem: expect.stringContaining('not valid JSON') },
      { number: 3, problem: expect.stringContaining('Update Reprise') },
    ])
    expect(save(workspace, 'four').iteration.number).toBe(4)
    expect(workspace.read('iterations/me/clock/3/iteration.json')).toBe('{"format": 2}')
  })

  it('refuses a newer workspace', async () => {
    const workspace = new Folder()
    workspace.write('reprise.json', '{"format": 2}')
    for (const command of ['init', 'list']) {
      expect(await workspace.run(command)).toMatchObject({
        code: 2,
        stderr: expect.stringContaining('Update Reprise'),
      })
    }
    expect(fs.readdirSync(workspace.root)).toEqual(['reprise.json'])
  })

  describe('a workspace in format 1, from when the spec was different', () => {
    const workspace = new Folder()
    fs.cpSync(path.join(PROJECT, 'tests/fixtures/formats/workspace-1'), workspace.root, {
      recursive: true,
    })
    fs.renameSync(workspace.path('dot-reprise'), workspace.path('.reprise'))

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
