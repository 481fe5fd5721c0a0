import fs from 'node:fs'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { exercismAssignment } from '../src/exercism/assignment'
import { readFolder, slugIn } from '../src/exercism/folder'
import { findExercises } from '../src/exercism/search'
import { codeIn, specIn } from '../src/exercism/spec'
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
import { BIN, clockWorkspace, Folder, runNode } from './support/workspace'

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
    outcome = await tree.run('test', '.', '--json', '--timeout', '10')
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

  it("counts the learner's type errors, whatever tsconfig.json says", () => {
    expect(resultOf('types')).toMatchObject({ status: 'fail', typeErrors: [{ line: 1 }] })
  })

  it.each([
    ['default', 'exports twice as its default, but the spec imports it by name'],
    ['named', 'has no default export'],
    ['conflict', 'conflict.test.ts has a syntax error on line 2'],
    ['package', "The package 'left-pad' is not available"],
    ['unstarted', 'unstarted.ts does not exist, and unstarted.test.ts imports it'],
    ['no-spec', 'nothing to run'],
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
    ])
    expect(resultOf('lib')).toBeUndefined()
  })

  it('judges every synced iteration, under a borrowed spec if it has none', () => {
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
    const rows = ['modern', 'wrong'].map(resultOf)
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
    const workspace = await clockWorkspace(folderWith(download).root)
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

  it("loads none of this for one of the track's exercises", async () => {
    const workspace = await clockWorkspace()
    const spy = workspace.write(
      'spy.js',
      "process.on('exit', () => console.error(JSON.stringify(Object.keys(require.cache))))",
    )
    // The iteration does not exist, so `test` makes its choice and then has nothing to judge.
    const { stderr } = await runNode(['-r', spy, BIN, 'test', 'clock', '9'], workspace.root)
    const loaded: string[] = JSON.parse(stderr.trim().split('\n').at(-1) ?? '')
    const ours = loaded.map((file) => path.relative(path.join(BIN, '..', '..'), file))
    expect(ours).toContain(path.join('dist', 'cli', 'choose-assignment.js'))
    expect(ours.filter((file) => /exercism|outside/.test(file))).toEqual([])
  })
})

it.each([
  ['export default class Clock {}', 'export { Clock }'],
  ['class Clock {}\nexport default Clock', 'export { Clock }'],
  ['export class Clock {}\nexport default Clock', 'export default Clock'],
  ['export default class Watch {}', 'export default class Watch {}'],
])('lines %j up with our references, ending in %j', (code, ending) => {
  const { root } = folderWith(bare('clock', code, "import Clock from './clock'"))
  const assignment = exercismAssignment(readFolder(root)!, undefined)
  const [mine, reference] = lineUp(assignment, assignment.exercise!, [])
  expect(mine.candidate.files['clock.ts'].trim().split('\n').at(-1)).toContain(ending)
  expect(reference.candidate.name).toMatch(/^ref\//)
})

describe('reading a folder', () => {
  it.each([
    ['Two_Fer copy', bare('two-fer'), 'two-fer'],
    ['input', modern('leap'), 'leap'],
    ['All Your Base', bare('index'), 'all-your-base'],
  ])('finds the slug of %s', (name, files, slug) => {
    expect(slugIn(readFolder(folderWith(under(name, files)).path(name))!)).toBe(slug)
  })

  it.each([true, false])('trusts a download as far as is_requester is %s', (isRequester) => {
    const record = metadata('twice', { is_requester: isRequester })
    const { root } = folderWith({ ...bare('twice'), '.solution.json': record })
    const { candidate, spec } = exercismAssignment(readFolder(root)!, undefined).current()
    expect([candidate.trusted, spec.isForeign]).toEqual([isRequester, !isRequester])
  })

  it('borrows a spec only from an iteration of the same exercise', () => {
    const home = folderWith({
      '1/leap.ts': RIGHT,
      ...under('2', bare('bob')),
      ...under('5', bare('leap')),
    })
    expect(specIn(readFolder(home.path('1'))!).folder).toBe(home.path('5'))
  })

  it("counts every file that the spec imports as the learner's, where none stands out", () => {
    const { root } = folderWith({
      'a.ts': '',
      'b.ts': '',
      'c.test.ts': "import './a'\nimport './b'",
    })
    expect(Object.keys(codeIn(readFolder(root)!).files).sort()).toEqual(['a.ts', 'b.ts'])
  })

  it('goes by what the spec imports, and not by an import that is commented out', () => {
    const tests = "// import './twice'\nimport './second-try'"
    const { root } = folderWith({ ...bare('twice', STUB, tests), 'second-try.ts': RIGHT })
    expect(codeIn(readFolder(root)!).entry).toBe('second-try.ts')
  })

  it.each([
    ['"experimentalDecorators": true', [expect.stringContaining('standard kind')]],
    ['// "experimentalDecorators": true', []],
  ])('reads %s in tsconfig.json for a notice only', (line, notices) => {
    const { root } = folderWith({ ...bare('twice'), 'tsconfig.json': `{\n  ${line}\n}` })
    expect(specIn(readFolder(root)!).notices).toEqual(notices)
  })

  it("does not take a workspace's own files, or a project's tests, for exercises", () => {
    const { root } = folderWith({
      'reprise.json': '{ "format": 1 }',
      'solutions/clock/clock.ts': RIGHT,
      'iterations/other/clock/1/clock.ts': RIGHT,
      'tests/a.test.ts': '',
      'tests/b.test.ts': '',
    })
    expect(findExercises(root).folders).toEqual([])
  })

  it("takes no file from outside someone else's folder, but for ../lib", () => {
    const home = folderWith({
      ...under('users/mentee/typescript', {
        ...under('twice', bare('twice', "import '../lib/a'\nimport '../../../private.json'")),
        'lib/a.ts': '',
      }),
      'users/private.json': '{}',
    })
    const place = home.path('users/mentee/typescript/twice')
    expect(Object.keys(codeIn(readFolder(place)!).files)).toEqual(['twice.ts', '../lib/a.ts'])
    expect(specIn(readFolder(place)!).isForeign).toBe(true)

    fs.rmSync(path.join(place, 'twice.ts'))
    fs.symlinkSync(home.path('users/private.json'), path.join(place, 'twice.ts'))
    expect(() => codeIn(readFolder(place)!)).toThrow('is a link that leads out')
  })
})
