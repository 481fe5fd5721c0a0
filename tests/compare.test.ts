import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'
import {
  CLOCK,
  clockCase,
  clockReference,
  clockWorkspace,
  Folder,
  PROJECT,
  runNode,
} from './support/workspace'

const caseFile = (name: string) => path.join(PROJECT, 'tests', 'fixtures', 'clock', `${name}.ts`)
const findingIds = ({ findings }) => findings.map(({ id }) => id)

/** Pastes an example below a solution, and gives the value of its last line. */
async function paste(solution: string, example: string) {
  const { outputText } = ts.transpileModule(`${solution}\n${example}`, {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  })
  const { stdout } = await runNode(
    ['-p', `JSON.stringify(eval(${JSON.stringify(outputText)}))`],
    PROJECT,
    { TZ: 'UTC' },
  )
  return JSON.parse(stdout)
}

describe('Clock solutions that look finished', () => {
  const FINDINGS = {
    'mutates-and-copies': ['mutates-receiver'],
    'day-by-day-loop': [],
    'int32-truncation': ['breaks-on-large-input'],
    'local-date': ['depends-on-time-zone', 'breaks-on-large-input'],
    'negative-zero': [],
    'wraps-on-read': [],
    'whole-day-back': [],
  }
  const names = Object.keys(FINDINGS)
  let comparison

  beforeAll(async () => {
    comparison = (
      await new Folder().run('compare', 'clock', ...names.map(caseFile), '--no-cost', '--json')
    ).json
  })

  it('get exactly their findings, in the order given', () => {
    expect(comparison.candidates.map(findingIds)).toEqual(Object.values(FINDINGS))
    expect(comparison.candidates.map(({ status }) => status)).toEqual([
      ...Array(6).fill('pass'),
      'fail',
    ])
  })

  it.each([
    ['mutates-and-copies', '00:01'],
    ['int32-truncation', '21:52'],
    ['local-date', '03:00'],
  ])('come with an example that reproduces the finding in %s', async (name, value) => {
    const [{ example }] = comparison.candidates[names.indexOf(name)].findings
    expect(example).toContain(`'${value}'`)
    expect(await paste(clockCase(name), example)).toBe(value)
  })

  it('differ only from the wrong one, on its smallest input', () => {
    expect(comparison.differences).toEqual(
      names.slice(0, -1).map((name) => ({
        a: caseFile(name),
        b: caseFile('whole-day-back'),
        input: 'new Clock(-24, 0).toString()',
        aResult: "'00:00'",
        bResult: "'24:00'",
      })),
    )
  })
})

describe('a stateful exercise', () => {
  const workspace = new Folder()
  const design = (name: string) =>
    fs.readFileSync(path.join(PROJECT, 'tests/fixtures/pile', name), 'utf8')
  const compare = () =>
    workspace.run(
      'compare',
      'pile',
      'ref/1',
      'ref/3',
      'exercises/pile/mistakes/drops-duplicates.ts',
      'wears-out.ts',
      '--no-cost',
      '--json',
    )
  let outcome

  beforeAll(async () => {
    await workspace.run('init')
    fs.cpSync(path.join(PROJECT, 'tests/fixtures/pile'), workspace.path('exercises/pile'), {
      recursive: true,
    })
    // It changes after a thousand calls, which no single scenario makes.
    const wearsOut = design('mistakes/drops-duplicates.ts').replace(
      'return [...this.numbers]',
      'return ++calls > 1000 ? [-1] : [...this.numbers]',
    )
    workspace.write('wears-out.ts', `let calls = 0\n${wearsOut}`)
    outcome = await compare()
  })

  it('shows a changed argument and leaked state, with examples that do as they say', async () => {
    const [first, last] = outcome.json.candidates
    expect([first, last].map(findingIds)).toEqual([['mutates-input', 'leaks-state'], []])
    for (const { example } of first.findings) {
      const value = await paste(design('iterations/1-shared.ts'), example)
      expect(example).toContain(`is now [${value.join(', ')}]`)
    }
  })

  it('shows a leak on a list that has something in it', () => {
    expect(outcome.json.candidates[0].findings[1].example).toContain('pile.items().pop()')
  })

  it('does not let one scenario see what another left in the module', () => {
    const results = outcome.json.differences.map(({ bResult }) => bResult)
    expect(results).not.toContain('[-1]')
  })

  it('shrinks a difference to the calls that matter', async () => {
    const [{ input, aResult, bResult }] = outcome.json.differences
    expect(input).toBe('const pile = new Pile([0])\npile.push(0)\npile.items()')
    expect([aResult, bResult]).toEqual(['[0, 0]', '[0]'])
  })

  it('says whose types rule a misuse out', () => {
    expect(outcome.json.misuses).toMatchObject([
      { rejectedBy: ['ref/frozen'], acceptedBy: ['ref/shared'] },
    ])
  })

  it('gives the same output on every run', async () => {
    expect((await compare()).stdout).toBe(outcome.stdout)
  })
})

it('gives a hang and a syntax error their own cells, keeps the answer back, and fits 80 columns', async () => {
  const workspace = clockWorkspace()
  workspace.write(CLOCK, 'export class Clock { constructor() { for (;;); } }')
  workspace.write('<b>broken.ts', 'export class Clock {')
  workspace.write('mine.ts', clockCase('plus-ignores-sign'))
  const { code, stdout } = await workspace.run(
    'compare',
    'clock',
    'current',
    '<b>broken.ts',
    'mine.ts',
    '--timeout',
    '3',
    '--no-cost',
    '--html',
    'page.html',
  )
  expect(code).toBe(0)
  expect(stdout).toMatch(
    /A +current +✗ timeout[^]*B +<b>broken.ts +✗ error[^]*C +mine.ts +✗ \d+ of/,
  )
  expect(stdout).toContain('hidden until you pass')
  expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([])
  expect(workspace.read('page.html')).toContain('&lt;b>broken.ts')
  expect(workspace.read('page.html')).not.toContain('Two fields or one?')
})

it('measures every workload, memory and growth, and charts them', async () => {
  const folder = new Folder()
  folder.write('mine.ts', clockReference('3-single-minutes'))
  const { json } = await folder.run('compare', 'clock', 'mine.ts', '--json', '--html', 'page.html')
  const { workloads, memory } = json.cost
  expect(workloads.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['display-heavy', 'update-heavy']),
  )
  for (const { timings } of workloads) expect(timings[0].time.median).toBeGreaterThan(0)
  expect(workloads.at(-1).timings[0].growth.points).toHaveLength(3)
  expect(memory.sizes[0].bytes).toBeGreaterThan(8)
  expect(json.candidates[0].nearest).toMatchObject({ reference: { name: 'ref/single-minutes' } })
  expect(folder.read('page.html')).toMatch(/<polyline[^]*Two fields or one\?/)
})

it('sees a misuse rejected, even where a type error in the spec is only a notice', async () => {
  const args = ['allergies', 'ref/eager-list', 'ref/typed-table', '--no-cost', '--json']
  const { misuses } = (await new Folder().run('compare', ...args)).json
  expect(misuses[0]).toMatchObject({
    rejectedBy: ['ref/typed-table'],
    acceptedBy: ['ref/eager-list'],
  })
})
