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
  const { code } = await home.spawn('exercism', name, 'twice', home.path('in'), 'out/new', ...flags)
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
    const results = (await tool('run', files, '--timeout', '3'))('results.json')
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
        expect.objectContaining({ status: 'error', message: expect.stringMatching(/3 seconds/) }),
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
})
