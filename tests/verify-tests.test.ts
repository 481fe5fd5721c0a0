// The parts of `verify` that judge an exercise's tests: extra tests, flaws and mutants.
import { soundFiles, writeExercise } from './support/sound-exercise'
import { Folder } from './support/workspace'

const workspace = new Folder()
beforeAll(() => workspace.run('init'))

/** A copy of a sound exercise, with some files added or replaced. */
function copyWith(slug: string, files: Record<string, string>) {
  writeExercise(workspace, slug, { ...soundFiles(), ...files })
}

const rule = (title: string, body: string) =>
  `describe('${title}', () => { it('holds', () => { ${body} }) })\n`

it('wants each rule of the extra tests both passed and failed, and each flaw to pass the spec', async () => {
  const edit = (line: string) =>
    `A flaw.\n--- iterations/2-copied.ts\n@@\n-    return [...this.numbers]\n+    ${line}\n`
  copyWith('rules', {
    'extra.spec.ts':
      "import { Pile } from './pile'\n" +
      rule(
        'input is kept',
        'const given = [2, 1]; new Pile(given); expect(given).toEqual([2, 1])',
      ) +
      rule('always', 'expect(new Pile([]).items()).toEqual([])') +
      rule('never', 'expect(new Pile([]).items()).toEqual([1])'),
    'flaws/wrong.diff': edit('return []'),
  })
  const { json } = await workspace.run('verify', 'rules', '--json')
  expect(json.exercises[0].faults.map(({ message }) => message)).toEqual([
    expect.stringContaining('It must pass the spec'),
    expect.stringContaining('No reference passes "never"'),
    expect.stringContaining('Nothing fails "always"'),
  ])
})

it('reports the mutants that survive, unless they are recorded as equivalent', async () => {
  const line = 'if (Number.isNaN(value)) throw new RangeError'
  const changes = [`${line}('NaN is no number') → ${line}("")`]
  copyWith('mutated', {
    // This text is format 1, which later releases must read.
    'mutants.json': JSON.stringify({
      format: 1,
      equivalent: [
        { reference: '1-shared', reason: 'The message is free.', changes },
        { reference: '2-copied', reason: 'It is out of date.', changes: ['a → b'] },
      ],
    }),
  })
  // Jest cannot load Stryker, which is an ES module.
  const { json, code } = await workspace.spawn('verify', 'mutated', '--mutants', '--json')
  const [{ faults, mutants }] = json.exercises
  expect(faults.map(({ file }) => file)).toEqual([
    'iterations/2-copied.ts:9',
    'iterations/3-frozen.ts:9',
    'mutants.json',
  ])
  expect(mutants).toMatchObject({ equivalent: 1, survived: 2 })
  expect(mutants.killed).toBeGreaterThan(10)
  expect(code).toBe(1)
})
