// An Exercism folder is judged as its own tsconfig.json, package.json and node_modules would judge it.
import fs from 'node:fs'
import { bare, type Files, folderWith, RIGHT, under } from './support/exercism-layouts'
import { clockReference, clockWorkspace, Folder } from './support/workspace'

const UNTYPED = 'export const twice = (n) => n * 2\n'
const CAUGHT = `${RIGHT}try {} catch (error) { void error.message }\n`
const DECORATED = `function doubled(_: object, __: string, property: PropertyDescriptor) {
  property.value = (n: number) => n * 2
}
class Maths { @doubled static same(n: number) { return n } }
export const twice = Maths.same`

const options = (compilerOptions: object, more: object = {}) => ({
  'tsconfig.json': JSON.stringify({ compilerOptions, ...more }),
})
const pins = (devDependencies: object) => ({ 'package.json': JSON.stringify({ devDependencies }) })
const solved = (code: string, files: Files = {}): Files => ({ ...bare('twice', code), ...files })
const asserting = (assertion: string, files: Files = {}): Files => ({
  ...bare('twice', RIGHT, `import './twice'\nit('holds', () => ${assertion})`),
  ...files,
})

const FROM_PACKAGE = "export { twice } from 'doubler'\n"
const installed = (code: string) =>
  under('node_modules/doubler', {
    'package.json': '{ "main": "main.js" }',
    'main.js': code,
    'main.d.ts': 'export function twice(n: number): number',
  })
const COMMON_JS = installed('exports.twice = (n) => n * 2')
const THROWS_TEXT = "expect(() => { throw 'no' }).toThrow(new Error('no'))"

const CASES: Record<string, [files: Files, status: string, notice?: RegExp]> = {
  'not strict': [solved(UNTYPED, options({ strict: false })), 'pass'],
  strict: [solved(UNTYPED, options({ strict: true })), 'fail'],
  'one part of strict off': [
    solved(UNTYPED, options({ strict: true, noImplicitAny: false })),
    'pass',
  ],
  'comments and trailing commas': [
    solved(UNTYPED, { 'tsconfig.json': '{ "compilerOptions": { /* "strict": true */ }, }' }),
    'pass',
  ],
  'more than strict': [
    solved(
      `${RIGHT}const first: number = [1][0]`,
      options({ strict: true, noUncheckedIndexedAccess: true }),
    ),
    'fail',
  ],
  extends: [
    solved(UNTYPED, {
      ...options({}, { extends: './base' }),
      'base.json': '{ "extends": "./tsconfig.json", "compilerOptions": { "strict": true } }',
    }),
    'fail',
  ],
  'extends a package': [
    solved(UNTYPED, {
      ...options({}, { extends: 'bases/strict.json' }),
      'node_modules/bases/strict.json': '{ "compilerOptions": { "strict": true } }',
    }),
    'fail',
  ],
  'extends what is not there': [solved(UNTYPED, options({}, { extends: 'gone' })), 'fail', /gone/],
  'invalid tsconfig': [solved(RIGHT, { 'tsconfig.json': '{ nonsense' }), 'pass', /not valid/],
  'an older lib': [solved(`${RIGHT}[1].toSorted()`, options({ lib: ['ES2020'] })), 'fail'],
  'a lib that may be newer than Node': [
    solved(`${RIGHT}new Set().union(new Set())`, options({ lib: ['ESNext'] })),
    ...(('union' in Set.prototype ? ['pass'] : ['error', /does not have/]) as [string]),
  ],
  'an unknown lib': [solved(RIGHT, options({ lib: ['../../nonsense'] })), 'pass'],
  decorators: [solved(DECORATED, options({ experimentalDecorators: true })), 'pass'],

  'an older compiler': [
    solved(CAUGHT, { ...options({ strict: true }), ...pins({ typescript: '^3.9.2' }) }),
    'pass',
    /TypeScript 3\.9, so 1 error/,
  ],
  'a compiler that has the check': [
    solved(CAUGHT, { ...options({ strict: true }), ...pins({ typescript: '~4.5.4' }) }),
    'fail',
  ],
  'an error in every compiler': [
    solved(`${RIGHT}const text: string = 1`, pins({ typescript: '^2.5.3' })),
    'fail',
  ],
  'an older Jest': [asserting(THROWS_TEXT, pins({ jest: '^26.6.3' })), 'pass', /Jest 26\.6/],
  "today's Jest": [asserting(THROWS_TEXT, pins({ jest: '^30.0.0' })), 'fail'],
  'another message in an older Jest': [
    asserting(THROWS_TEXT.replace('no', 'yes'), pins({ jest: '^26.6.3' })),
    'fail',
  ],
  'minus zero in Jest 21': [
    asserting('expect(-0).toBe(0)', pins({ jest: '21.2.1' })),
    'pass',
    /toBe/,
  ],

  'a package': [solved(FROM_PACKAGE, COMMON_JS), 'pass'],
  'a package that is an ES module': [
    solved(FROM_PACKAGE, installed('export const twice = (n) => n * 2')),
    'pass',
  ],
  'a package that only import can load': [
    solved(FROM_PACKAGE, {
      ...installed('export const twice = (n) => n * 2'),
      'node_modules/doubler/package.json': '{ "exports": { "import": "./main.js" } }',
    }),
    'pass',
  ],
  'a package that is not installed': [
    solved(FROM_PACKAGE, pins({ doubler: '1.0.0' })),
    'error',
    /npm install/,
  ],
  'bun:test': [
    bare(
      'twice',
      RIGHT,
      `import { expect, mock, test } from 'bun:test'
import { twice } from './twice'
test('doubles', () => expect(mock(twice)(2) === 4).toBeTrue())`,
    ),
    'pass',
  ],
}

describe('a folder with', () => {
  const folderName = (name: string) => name.replace(/\W/g, '-')
  const tree = new Folder()
  let results

  beforeAll(async () => {
    for (const [name, [files]] of Object.entries(CASES)) {
      for (const [file, text] of Object.entries(files))
        tree.write(`${folderName(name)}/twice/${file}`, text)
    }
    results = (await tree.run('test', '.', '--json')).json.results
  })

  it.each(Object.entries(CASES))('%s', (name, [, status, notice]) => {
    const result = results.find(({ folder }) => folder.split(/[\\/]/)[0] === folderName(name))
    expect(result).toMatchObject({ status })
    expect(result.notices ?? []).toEqual(notice ? [expect.stringMatching(notice)] : [])
  })
})

describe("someone else's packages", () => {
  const PLACE = 'users/mentee/typescript/twice'
  const verdictIn = async (tree: Folder) => (await tree.run('test', PLACE, '--json')).json

  it('are used, confined', async () => {
    const tree = folderWith(under(PLACE, solved(FROM_PACKAGE, COMMON_JS)))
    expect((await verdictIn(tree)).status).toBe('pass')
  })

  it('are not used if a link leads out of them', async () => {
    const tree = folderWith(under(PLACE, solved(FROM_PACKAGE, COMMON_JS)))
    fs.symlinkSync(new Folder().root, tree.path(`${PLACE}/node_modules/out`), 'junction')
    const { status, notices } = await verdictIn(tree)
    expect(status).toBe('error')
    expect(notices).toContainEqual(expect.stringContaining('Not used: doubler'))
  })
})

it('keeps the settings with an imported iteration', async () => {
  const source = folderWith(under('twice', solved(UNTYPED, options({ strict: false }))))
  const workspace = clockWorkspace()
  await workspace.run('import', source.path('twice'))
  fs.rmSync(source.root, { recursive: true })
  expect((await workspace.run('test', 'twice', '1', '--json')).json.status).toBe('pass')
  // This text is format 1, which later releases must read.
  expect(
    JSON.parse(workspace.read(workspace.saved('me/twice/1/spec/reprise-settings.json'))),
  ).toEqual({
    format: 1,
    flags: { strict: false },
  })
})

describe('a solution that came alone', () => {
  const tree = folderWith(
    under('solutions/typescript', {
      'clock/1/clock.ts': clockReference('3-single-minutes'),
      'twice/1/twice.ts': RIGHT,
    }),
  )

  it('is judged by our spec, or counted apart if we have none', async () => {
    const { stdout, code } = await tree.run('test', '.')
    expect(stdout).toMatch(/Reprise's own spec was\sused/)
    expect(stdout).toMatch(/1 of 1 folders? pass[^]*1 folder has no spec/)
    expect(code).toBe(0)
  })

  it('may have the default export that Exercism once asked for', async () => {
    const old = clockReference('3-single-minutes').replace('export class', 'export default class')
    const synced = folderWith({ 'solutions/typescript/clock/1/clock.ts': old })
    const place = 'solutions/typescript/clock/1'
    expect((await synced.run('test', place, '--json')).json).toMatchObject({
      status: 'pass',
      notices: [expect.anything(), expect.stringContaining('default export')],
    })
    const { stdout } = await synced.run('compare', place, 'current', 'ref/3', '--no-cost')
    expect(stdout).toMatch(/current +✓ 56 of 56/)
  })

  it('is not called an error', async () => {
    const { stdout } = await tree.run('test', 'solutions/typescript/twice/1')
    expect(stdout).toContain('No spec')
    expect(stdout).not.toContain('Error')
  })
})

it('gives an Exercism folder more memory than one of ours', async () => {
  const hoard = 'const all = Array.from({ length: 100 }, () => new Array(1e6).fill(0.5))\n'
  const tree = folderWith(solved(`${hoard}${RIGHT}void all`))
  expect((await tree.run('test', '.', '--json')).json.status).toBe('pass')
})
