import { soundFiles, writeExercise } from './support/sound-exercise'
import { BIN, Folder, runNode } from './support/workspace'

const workspace = new Folder()

type Edit = [file: string, from: string | RegExp, to: string]

/** A copy of a sound exercise under another slug, with some edits. */
function copyWith(slug: string, edits: Edit[]) {
  const files = soundFiles()
  for (const [name, from, to] of edits) {
    expect(files[name]).toMatch(from)
    files[name] = files[name].replace(from, to)
  }
  writeExercise(workspace, slug, files)
}

// Faults that do not hide each other share a copy, because each copy takes seconds to verify.
const BROKEN: Record<string, [fault: string, edit: Edit, file: string, message: RegExp][]> = {
  'broken-a': [
    [
      'a cycle',
      ['exercise.json', '"prerequisites": []', '"prerequisites": ["broken-b"]'],
      'exercise.json',
      /cycle: broken-a needs broken-b needs broken-a/,
    ],
    [
      'a stub that passes',
      ['pile.ts', /^[^]*$/, soundFiles()['iterations/2-copied.ts']],
      'broken-a.ts',
      /stub passes/,
    ],
    [
      'references that disagree',
      ['iterations/2-copied.ts', 'push(value)', 'push(Math.min(value, 7))'],
      'probe.ts',
      /must agree[^]*push\(8\)/,
    ],
    [
      'a mistake that is accepted',
      ['mistakes/sorts-as-text.ts', 'toSorted()', 'toSorted((a, b) => a - b)'],
      'mistakes/sorts-as-text.ts',
      /accepts this mistake/,
    ],
    [
      'a mistake that does not compile',
      ['mistakes/takes-nan.ts', 'value: number', 'value'],
      'mistakes/takes-nan.ts',
      /must compile/,
    ],
    [
      'an edit that does not fit',
      ['mistakes/takes-anything.diff', '-    if', '-    unless'],
      'mistakes/takes-anything.diff',
      /does not fit 2-copied\.ts/,
    ],
    [
      'an example that does not compile',
      ['README.md', 'push(3)', "push('3')"],
      'README.md:9',
      /does not compile/,
    ],
    [
      'an example that should not',
      ['README.md', "['one']", '[1]'],
      'README.md:10',
      /marked as an error/,
    ],
    [
      'a dead link',
      ['hints.md', 'an array', '[an array](arrays.md)'],
      'hints.md',
      /arrays.md leads nowhere/,
    ],
    [
      'a dead anchor',
      ['mentoring.md', 'this array', '[this array](hints.md#four)'],
      'mentoring.md',
      /#four leads nowhere/,
    ],
    [
      'a finding that is not declared',
      ['exercise.json', ', "leaks-state"', ''],
      'exercise.json',
      /shared gets leaks-state/,
    ],
  ],
  'broken-b': [
    [
      'an unknown prerequisite',
      ['exercise.json', '"prerequisites": []', '"prerequisites": ["broken-a", "flying"]'],
      'exercise.json',
      /flying is not an exercise/,
    ],
    [
      'a test that the stub satisfies',
      ['pile.spec.ts', 'toThrow(RangeError)', 'toThrow()'],
      'broken-b.ts',
      /own throw satisfies "refuses NaN"/,
    ],
    [
      'a skipped test',
      ['pile.spec.ts', "it('sorts'", "it.skip('sorts'"],
      'broken-b.spec.ts',
      /"sorts" is skipped/,
    ],
    [
      'a focused test',
      ['pile.spec.ts', "it('pushes'", "it.only('pushes'"],
      'broken-b.spec.ts',
      /\.only/,
    ],
    [
      'an unseeded property',
      ['pile.spec.ts', /^/, "import 'fast-check'\n"],
      'broken-b.spec.ts',
      /seed/,
    ],
    [
      'a reference that fails',
      ['iterations/2-copied.ts', 'push(value)', 'push(-value)'],
      'iterations/2-copied.ts',
      /"pushes" fails/,
    ],
    [
      'a reference that does not lint',
      ['iterations/1-shared.ts', /^/, 'var unused = 1\n'],
      'iterations/1-shared.ts:1',
      /lint clean/,
    ],
    ['too few hints', ['hints.md', '## Three', 'And'], 'hints.md', /at least 3 hints/],
  ],
  'broken-c': [
    [
      'invalid metadata',
      ['exercise.json', '"difficulty": 1', '"difficulty": "easy"'],
      'exercise.json',
      /difficulty/,
    ],
  ],
}

let outcome
const faultsOf = (slug: string) => outcome.json.exercises.find((each) => each.slug === slug).faults

beforeAll(async () => {
  await workspace.run('init')
  await workspace.run('new', 'word-count')
  copyWith('sound', [])
  for (const [slug, cases] of Object.entries(BROKEN))
    copyWith(
      slug,
      cases.map(([, edit]) => edit),
    )
  outcome = await workspace.run('verify', 'sound', 'word-count', ...Object.keys(BROKEN), '--json')
})

it('finds no fault in a sound exercise, and exits with 1 for the others', () => {
  expect(faultsOf('sound')).toEqual([])
  expect(outcome.code).toBe(1)
})

it.each(
  Object.entries(BROKEN).flatMap(([slug, cases]) =>
    cases.map(([fault, , file, message]) => ({ fault, slug, file, message })),
  ),
)('finds $fault', ({ slug, file, message }) => {
  expect(faultsOf(slug)).toContainEqual(
    expect.objectContaining({ file, message: expect.stringMatching(message) }),
  )
})

describe('new', () => {
  it('leaves only writing to do, and verify lists it', () => {
    const faults = faultsOf('word-count')
    expect(new Set(faults.map(({ check }) => check))).toEqual(new Set(['files']))
    expect(faults).toContainEqual(
      expect.objectContaining({
        file: 'README.md:3',
        message: expect.stringContaining('Left to write'),
      }),
    )
  })

  it("puts the exercise in the workspace's track, even beside a broken one", async () => {
    const { json, stderr } = await workspace.run('list', '--json')
    expect(json.exercises.map(({ slug }) => slug)).toEqual(
      expect.arrayContaining(['clock', 'word-count']),
    )
    expect(stderr).toContain('broken-c')
  })

  it.each([
    ['clock', 'exists already'],
    ['word-count', 'exists already'],
    ['../Out', 'cannot be a slug'],
  ])('refuses %s', async (slug, clue) => {
    expect(await workspace.run('new', slug)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(clue),
    })
  })
})

describe('a second run', () => {
  /** A verify that cannot start a process can only answer from its cache. */
  async function isCached(slug: string, ...flags: string[]) {
    const { code, stderr } = await runNode([BIN, 'verify', slug, ...flags], workspace.root, {
      TMPDIR: workspace.path('missing'),
    })
    expect(stderr.includes('Reprise could not run')).toBe(code === 2)
    return code !== 2
  }

  it('runs nothing for a sound exercise, unless it is told to', async () => {
    expect(await isCached('sound')).toBe(true)
    expect(await isCached('sound', '--fresh')).toBe(false)
  })

  it('checks an exercise with a fault again', async () => {
    expect(await isCached('broken-a')).toBe(false)
  })

  it.each([
    'sound.ts',
    'sound.spec.ts',
    'probe.ts',
    'README.md',
    'exercise.json',
    'iterations/2-copied.ts',
    'mistakes/takes-anything.diff',
  ])('goes by the content of %s', async (name) => {
    const file = `exercises/sound/${name}`
    const text = workspace.read(file)
    workspace.write(file, `\n${text}`)
    const whileChanged = await isCached('sound')
    workspace.write(file, text)
    expect([whileChanged, await isCached('sound')]).toEqual([false, true])
  })
})
