import fs from 'node:fs'
import path from 'node:path'
import { exercismAssignment } from '../../src/exercism/assignment'
import { readFolder, slugIn } from '../../src/exercism/folder'
import { findExercises } from '../../src/exercism/search'
import { codeIn, specIn } from '../../src/exercism/spec'
import { targetsToCompare } from '../../src/resolve/comparison'
import { bare, folderWith, metadata, modern, RIGHT, STUB, under } from '../support/exercism-layouts'

it.each([
  ['export default class Clock {}', 'export { Clock }'],
  ['class Clock {}\nexport default Clock', 'export { Clock }'],
  ['export class Clock {}\nexport default Clock', 'export default Clock'],
  ['export default class Watch {}', 'export default class Watch {}'],
])('compares %j with our references, ending in %j', (code, ending) => {
  const { root } = folderWith(bare('clock', code, "import Clock from './clock'"))
  const assignment = exercismAssignment(readFolder(root)!, undefined)
  const [mine, reference] = targetsToCompare(assignment, assignment.exercise!)
  expect(mine.code.files['clock.ts'].trim().split('\n').at(-1)).toContain(ending)
  expect(reference.name).toMatch(/^ref\//)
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
    const { trust } = exercismAssignment(readFolder(root)!, undefined).current()
    expect(trust).toBe(isRequester ? 'full' : 'confined')
  })

  it('takes a missing spec only from an iteration of the same exercise', () => {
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
    const tests = "// import './twice'\n/* import './twice' */\nimport './second-try'"
    const { root } = folderWith({ ...bare('twice', STUB, tests), 'second-try.ts': RIGHT })
    expect(codeIn(readFolder(root)!).entry).toBe('second-try.ts')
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

it('takes no data file that only a comment names', () => {
  const code = "// import old from './old.json'\nexport const words = 'words.txt'"
  const { root } = folderWith({ ...bare('twice', code), 'old.json': '{}', 'words.txt': '' })
  expect(Object.keys(codeIn(readFolder(root)!).files)).toEqual(['twice.ts', 'words.txt'])
})
