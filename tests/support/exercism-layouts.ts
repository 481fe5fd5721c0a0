// Exercise folders as Exercism has laid them out over the years, with specs written for these tests.
import fs from 'node:fs'
import path from 'node:path'
import { Folder } from './workspace'

export type Files = Record<string, string | Buffer>

export const under = (folder: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]))

export function folderWith(files: Files): Folder {
  const folder = new Folder()
  for (const [name, content] of Object.entries(files)) folder.write(name, content)
  return folder
}

/** Every name below a folder, with the time of its last change. */
export const stateOf = (root: string) =>
  ['.', ...fs.readdirSync(root, { recursive: true, encoding: 'utf8' }).sort()].map(
    (name) => `${name} ${fs.lstatSync(path.join(root, name)).mtimeMs}`,
  )

export const config = (files: object, more: object = {}) => JSON.stringify({ files, ...more })

export const metadata = (exercise: string, more: object = {}) =>
  JSON.stringify({ track: 'typescript', exercise, handle: 'learner', is_requester: true, ...more })

export const RIGHT = 'export function twice(n: number): number {\n  return n * 2\n}\n'
/** Passes the one test that is switched on, and fails the three that are off. */
export const WRONG = 'export function twice(n: number): number {\n  return n * n\n}\n'
export const STUB = 'export function twice(n: unknown): unknown {\n  throw new Error("To do")\n}\n'
/** Blocks for ever, as an endless loop does, but without using a core. */
export const HANG = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)'
export const BY_DEFAULT = RIGHT.replace('export', 'export default')

const FROM_JEST = "import { describe, it, expect, xit, xtest, xdescribe } from '@jest/globals'"

/** Four tests, and one that is optional. */
export const spec = (imports: string) => `${imports}

describe('twice', () => {
  it('makes 4 of 2', () => {
    expect(twice(2)).toBe(4)
  })

  xit('makes 6 of 3', () => {
    expect(twice(3)).toBe(6)
  })

  xtest('does not exit(1) early', () => {
    expect(twice(1)).toBe(2)
  })

  it.skip('is optional', () => {
    expect(twice(1)).toBe('never')
  })
})

xdescribe('below zero', () => {
  it('keeps the sign', () => {
    expect(twice(-1)).toBe(-2)
  })
})
`

/** Configuration that leaves a file behind if anything runs it. */
const TRAP =
  "require('fs').writeFileSync(__dirname + '/was-executed', '')\nthrow new Error('Run')\n"

export const modern = (slug: string, solution: string | Buffer = RIGHT): Files => ({
  [`${slug}.ts`]: solution,
  [`${slug}.test.ts`]: spec(`${FROM_JEST}\nimport { twice } from './${slug}.ts'`),
  '.exercism/config.json': config({
    solution: [`${slug}.ts`],
    test: [`${slug}.test.ts`],
    example: ['.meta/proof.ci.ts'],
  }),
  '.exercism/metadata.json': metadata(slug),
  'package.json': '{ "type": "module", "jest": { "testRunner": "missing" } }',
  'tsconfig.json': '{ "extends": "missing", "compilerOptions": { "strict": false } }',
  'README.md': '# Twice\n\nDouble a number.\n',
  '.pnp.cjs': TRAP,
  'jest.config.cjs': TRAP,
  'babel.config.cjs': TRAP,
  'eslint.config.cjs': TRAP,
  'prettier.config.cjs': TRAP,
})

export const from2021 = (slug: string, solution: string = RIGHT): Files => ({
  [`${slug}.ts`]: solution,
  [`${slug}.test.ts`]: spec(`import { twice } from './${slug}'`),
  [`${slug}.ts.brute`]: 'not code',
  '.exercism/metadata.json': metadata(slug),
  'jest.config.js': TRAP,
  'babel.config.js': TRAP,
  '.eslintrc.js': TRAP,
  'node_modules/expect/index.js': TRAP,
  'node_modules/left/left.test.ts': TRAP,
})

export const from2018 = (slug: string, solution: string = BY_DEFAULT): Files => ({
  [`${slug}.ts`]: solution,
  [`${slug}.test.ts`]: spec(`import twice from './${slug}'`),
  [`${slug}.js`]: TRAP,
  [`${slug}.d.ts`]: 'export default function stale(: never',
  [`build/${slug}.test.js`]: TRAP,
  '.solution.json': metadata(slug),
  'tslint.json': '{}',
})

export const inTrackRepository = (slug: string): Files => ({
  [`${slug}.ts`]: STUB,
  [`${slug}.test.ts`]: spec(`${FROM_JEST}\nimport { twice } from './${slug}.ts'`),
  '.meta/proof.ci.ts': RIGHT,
  '.meta/config.json': config({ solution: [`${slug}.ts`], test: [`${slug}.test.ts`] }),
  '.docs/instructions.md': '# Instructions\n\nDouble a number.\n',
})

/** As it is often committed: the two files, and nothing else. */
export const bare = (slug: string, solution: string = RIGHT, tests?: string): Files => ({
  [`${slug}.ts`]: solution,
  [`${slug}.test.ts`]: tests ?? spec(`import { twice } from './${slug}'`),
})

/** Numbers with gaps: the stub and a wrong answer without a spec, then a right one with it. */
export const synced = (slug: string): Files => ({
  [`1/${slug}.ts`]: STUB,
  [`3/${slug}.ts`]: WRONG,
  ...under('10', bare(slug)),
})
