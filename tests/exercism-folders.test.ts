import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { collectionView } from '../src/terminal/views/collection'
import {
  bare,
  BY_DEFAULT,
  folderWith,
  from2018,
  from2021,
  HANG,
  inTrackRepository,
  metadata,
  modern,
  RIGHT,
  spec,
  stateOf,
  STUB,
  synced,
  under,
  WRONG,
} from './support/exercism-layouts'
import { ODDITIES } from './support/exercism-oddities'
import { clockWorkspace, Folder } from './support/workspace'

describe('a folder of exercises', () => {
  const writesAFile = `import fs from 'node:fs'
export function twice(n: number): number {
  fs.writeFileSync(ESCAPE, '')
  return n * 2
}`
  const tree = new Folder()
  const escaping = writesAFile.replace('ESCAPE', JSON.stringify(tree.path('escaped')))
  const files = {
    ...under('typescript', {
      ...ODDITIES,
      ...under('modern', modern('modern')),
      ...under('from-2021', from2021('from-2021')),
      ...under('from-2018', from2018('from-2018')),
      ...under('types', bare('types', 'export const twice = (n) => n * 2\n')),
      ...under('wrong', modern('wrong', WRONG)),
      ...under('stub', modern('stub', STUB)),
      ...under('default', modern('default', BY_DEFAULT)),
      ...under('named', from2018('named', RIGHT)),
      ...under('hangs', bare('hangs', RIGHT.replace('return', `if (n === 3) ${HANG}\n  return`))),
      ...under('conflict', bare('conflict', RIGHT, "import './conflict'\n<<<<<<< HEAD\n")),
      ...under('package', bare('package', "export { twice } from 'left-pad'\n")),
      'unstarted/unstarted.test.ts': spec("import twice from './unstarted'"),
      'no-spec/no-spec.ts': RIGHT,
    }),
    ...under('solutions/typescript/synced', synced('synced')),
    ...under('users/mentee/typescript/fetched', bare('fetched', escaping)),
    'python/bob/.exercism/metadata.json': metadata('bob', { track: 'python' }),
  }
  let before: string[]
  let outcome
  const resultOf = (slug: string) => outcome.json.results.find((each) => each.exercise === slug)
  const statusesOf = (slug: string) => resultOf(slug).tests.map(({ status }) => status)

  beforeAll(async () => {
    for (const [name, content] of Object.entries(files)) tree.write(name, content)
    before = stateOf(tree.root)
    outcome = await tree.run('test', '.', '--json', '--timeout', '5')
  })

  it.each([
    ['modern', 4],
    ['from-2021', 4],
    ['from-2018', 4],
    ['matchers', 4],
    ['old-matchers', 3],
    ['language', 4],
    ['several-files', 1],
    ['shares-a-lib', 4],
    ['broken-config', 4],
    ['type-tests', 4],
    ['other-case', 4],
    ['encoded', 4],
  ])('passes %s, with all %d tests', (slug, total) => {
    expect(resultOf(slug)).toMatchObject({ status: 'pass', typeErrors: [] })
    expect(statusesOf(slug)).toEqual(Array(total).fill('pass'))
  })

  it('switches on xit, xtest and xdescribe, and leaves it.skip out', () => {
    expect(resultOf('wrong').tests.map(({ name, status }) => [name, status])).toEqual([
      ['twice > makes 4 of 2', 'pass'],
      ['twice > makes 6 of 3', 'fail'],
      ['twice > does not exit(1) early', 'fail'],
      ['below zero > keeps the sign', 'fail'],
    ])
    expect(outcome.code).toBe(1)
  })

  it('points at the real file and line', () => {
    expect(resultOf('stub').tests[0]).toMatchObject({
      frame: { file: path.join('typescript', 'stub', 'stub.ts'), line: 2 },
      specFrame: { file: path.join('typescript', 'stub', 'stub.test.ts'), line: 6 },
    })
  })

  it("counts the learner's type errors, under strict if there is no tsconfig.json", () => {
    expect(resultOf('types')).toMatchObject({ status: 'fail', typeErrors: [{ line: 1 }] })
  })

  it.each([
    ['default', 'exports twice as its default, but the spec imports it by name'],
    ['named', 'has no default export'],
    ['conflict', 'conflict.test.ts has a syntax error on line 2'],
    ['package', "The package 'left-pad' is not available"],
    ['unstarted', 'unstarted.ts does not exist, and unstarted.test.ts imports it'],
  ])('names the cause in %s', (slug, cause) => {
    expect(resultOf(slug)).toMatchObject({
      status: 'error',
      message: expect.stringContaining(cause),
    })
  })

  it('loses only the rest of the folder that hangs', () => {
    expect(resultOf('hangs').status).toBe('timeout')
    expect(statusesOf('hangs')).toEqual(['pass', 'fail', 'not-run', 'not-run'])
  })

  it('says what it worked around and what it did not run', () => {
    expect(resultOf('broken-config').notices[0]).toMatch(/config\.json is not valid JSON/)
    expect(resultOf('type-tests').notices[0]).toMatch(/__typetests__ were not run/)
    expect(outcome.json.skipped).toEqual([
      { folder: path.join('python', 'bob'), reason: expect.stringContaining('(python)') },
      expect.objectContaining({ exercise: 'no-spec', noSpec: true }),
    ])
    expect(resultOf('lib')).toBeUndefined()
  })

  it("judges every synced iteration, under a neighbour's spec if it has none", () => {
    const iterations = outcome.json.results.filter(({ exercise }) => exercise === 'synced')
    expect(iterations.map(({ iteration, status }) => [iteration, status])).toEqual([
      [1, 'fail'],
      [3, 'fail'],
      [10, 'pass'],
    ])
  })

  it('confines what a mentor fetched', () => {
    expect(resultOf('fetched')).toMatchObject({
      author: 'mentee',
      tests: { 0: { message: expect.stringContaining('Access denied') } },
    })
  })

  it('shows the score and the first failure in the table', () => {
    const rows = ['modern', 'wrong'].map((slug) => ({ ...resultOf(slug), notices: [] }))
    expect(stripVTControlCharacters(collectionView(rows, [], { width: 80 }))).toContain(
      'modern  ✓ 4 of 4\nwrong   ✗ 1 of 4  twice > makes 6 of 3\n\n✗ 1 of 2 folders pass · 5 of 8 tests',
    )
  })

  it('changes nothing, adds nothing and runs no configuration', () => {
    expect(stateOf(tree.root)).toEqual(before)
  })
})

it("ends with a table, and takes a candidate's name for every folder", async () => {
  const track = folderWith({
    ...under('exercises/practice/first', inTrackRepository('first')),
    ...under('exercises/practice/second', inTrackRepository('second')),
  })
  const { stdout, stderr } = await track.run('test', 'exercises', 'other.ts')
  expect(stdout).toMatch(/^first {3}✗ error {2}other\.ts does not exist.*\nsecond {2}✗ error/)
  expect(stdout).toContain('0 of 2 folders pass')
  expect(stderr).toContain('second')
})

describe('what <exercise> names', () => {
  const download = under('clock', modern('clock'))
  const shown = async (place: string, ...args: string[]) =>
    (await new Folder(place).run('show', ...args, '--json')).json.code

  it('is the folder, by name, by a file in it or from inside, with no workspace', async () => {
    const home = folderWith({ ...download, 'clock/.meta/proof.ci.ts': WRONG, 'clock/build/x': '' })
    expect(await shown(home.root, 'clock')).toBe(RIGHT)
    expect(await shown(home.root, 'clock/clock.test.ts')).toBe(RIGHT)
    expect(await shown(home.root, 'clock', '.meta/proof.ci.ts')).toBe(WRONG)
    expect(await shown(home.path('clock'), 'clock')).toBe(RIGHT)
    expect(await shown(home.path('clock/build'))).toBe(RIGHT)
  })

  it('is our working copy once that is started, unless it is a path', async () => {
    const workspace = clockWorkspace(folderWith(download).root)
    const bySlug = await workspace.run('show', 'clock')
    expect(bySlug.stdout).toContain('class Clock')
    expect(bySlug.stderr).toContain(`write .${path.sep}clock`)
    expect(await shown(workspace.root, './clock')).toBe(RIGHT)
  })

  it('is the latest of synced iterations, where a number is a folder', async () => {
    const { root } = folderWith(under('twice', synced('twice')))
    expect(await shown(root, 'twice')).toBe(RIGHT)
    expect(await shown(path.join(root, 'twice'), '3')).toBe(WRONG)
  })

  it.each([
    ['python/bob', 'belongs to another track (python)'],
    ['javascript/leap', 'leap.spec.js, are in another language'],
    ['typescript', 'holds 2 exercises'],
  ])('is not %s, and the error says why', async (place, cause) => {
    const home = folderWith({
      'python/bob/.exercism/metadata.json': metadata('bob', { track: 'python' }),
      'javascript/leap/leap.spec.js': '',
      ...under('typescript/a', bare('a')),
      ...under('typescript/b', bare('b')),
    })
    expect(await home.run('show', place)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(cause),
    })
  })
})
