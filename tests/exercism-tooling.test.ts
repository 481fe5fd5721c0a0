import { errorResults, type TestReport, testResults } from '../src/exercism/results'
import { tagsOf } from '../src/exercism/tags'
import {
  bare,
  config,
  type Files,
  folderWith,
  HANG,
  modern,
  stateOf,
  under,
} from './support/exercism-layouts'

async function tool(name: string, files: Files, ...flags: string[]) {
  const home = folderWith(under('in', files))
  const before = stateOf(home.path('in'))
  const { code } = await home.run('exercism', name, 'twice', home.path('in'), 'out/new', ...flags)
  expect([code, stateOf(home.path('in'))]).toEqual([0, before])
  return (file: string) => JSON.parse(home.read(`out/new/${file}`))
}

describe('exercism run', () => {
  it('writes each test with its code, its output and its task, up to one that hangs', async () => {
    const solution = `export function twice(n: number): number {
  if (n === 2) console.log(__filename, 'x'.repeat(600))
  if (n === 1) ${HANG}
  return n * n
}`
    const flags = { custom: { 'flag.tests.task-per-describe': true } }
    const files = { ...modern('twice', solution), '.exercism/config.json': config({}, flags) }
    const results = (await tool('run', files, '--timeout', '8'))('results.json')
    expect(results).toEqual({
      version: 3,
      status: 'fail',
      tests: [
        {
          name: 'twice > makes 4 of 2',
          status: 'pass',
          output: expect.stringMatching(/^\..twice\.ts x+…\n\[Output cut to 500 characters\]$/),
          test_code: 'expect(twice(2)).toBe(4)',
          task_id: 1,
        },
        expect.objectContaining({
          status: 'fail',
          message: expect.stringMatching(/Received: 9\n\nat twice\.test\.ts:10$/),
        }),
        expect.objectContaining({ status: 'error', message: expect.stringMatching(/8 seconds/) }),
        expect.objectContaining({ status: 'error', message: expect.any(String), task_id: 2 }),
      ],
    })
    expect(results.tests[0].output).toHaveLength(500)
  })

  it('reports a type error as an error, without tests', async () => {
    const read = await tool(
      'run',
      bare('twice', 'export const twice = (n) => n * 2'),
      '--timeout',
      '60',
    )
    expect(read('results.json')).toEqual({
      version: 3,
      status: 'error',
      message: "twice.ts:1:23 Parameter 'n' implicitly has an 'any' type.",
    })
  })

  it('reports a folder with no solution as an error', async () => {
    const read = await tool('run', { 'README.md': '' })
    expect(read('results.json')).toMatchObject({ message: expect.stringContaining('twice.ts') })
  })

  it('keeps within the limits on size, and cuts the first failure last', () => {
    const failure: TestReport = { name: 'fails', status: 'fail', message: 'é'.repeat(4000) }
    const results = testResults(Array(400).fill(failure))
    expect(Buffer.byteLength(JSON.stringify(results, null, 2))).toBeLessThan(500_000)
    expect(results).toMatchObject({ status: 'fail', tests: { length: 400, 0: failure } })
    expect(testResults(Array(20_000).fill(failure)).status).toBe('error')
    expect(errorResults('x'.repeat(70_000))).toHaveProperty('message.length', 65_535)
  })

  it('passes only if every test does', () => {
    const passing: TestReport = { name: 'passes', status: 'pass' }
    expect(testResults([passing]).status).toBe('pass')
    expect(testResults([passing, { ...passing, status: 'error' }]).status).toBe('fail')
  })
})

describe('exercism analyze', () => {
  it('writes keyed comments and tags', async () => {
    const solution = 'export function twice(n: number): number {\n  var m = n\n  return m << 1\n}'
    const read = await tool('analyze', modern('twice', solution))
    expect(read('analysis.json').comments).toContainEqual({
      comment: expect.stringMatching(/^typescript\.twice\.[a-z_]*var[a-z_]*$/),
      params: { message: expect.stringContaining('var'), file: 'twice.ts', line: 2 },
      type: 'actionable',
    })
    expect(read('tags.json')).toEqual({
      tags: ['construct:function', 'technique:bit-manipulation'],
    })
  })

  it.each([
    ['const f = (n: number): number => f(n - 1)', 'technique:recursion', true],
    ['class A { f(): void { this.f() } }', 'technique:recursion', true],
    ['class A { toString() { return this.n.toString() } }', 'technique:recursion', false],
    ['[1].map((n) => n)', 'paradigm:functional', true],
    ['for (const n of [1]) {}', 'technique:looping', true],
    ['// for (;;) {}', 'technique:looping', false],
    ['class A implements B {}', 'technique:inheritance', false],
    ['type A = { [K in B]: 1 }', 'paradigm:generic', false],
    ['new Map()', 'uses:Map', true],
  ])('tags %s with %s: %s', (code, tag, isTagged) => {
    expect(tagsOf({ 'a.ts': code }).includes(tag)).toBe(isTagged)
  })
})
