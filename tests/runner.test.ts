import { Evaluator } from '../src/evaluate/evaluator'
import { scoreOf } from '../src/runner/verdict'
import { clockSpec, DOUBLE, onTwo, sharedEvaluator, specOf, targetOf } from './support/targets'
import { clockCase, clockReference } from './support/workspace'

// Patient, so that a busy machine cannot turn another ending into a timeout.
const evaluate = sharedEvaluator({ timeout: 100 })

const statuses = ({ tests }) => tests.map(({ status }) => status)

describe('the Clock spec', () => {
  it.each([
    ['whole-day-back', 'hour = -24, minute = 0'],
    ['plus-ignores-sign', 'moves = [["'],
    ['plus-returns-text', 'is not a function'],
    ['recursive-carry', 'Maximum call stack'],
  ])('rejects %s, with a smallest input', async (name, clue) => {
    const verdict = await evaluate(clockSpec, clockCase(name))
    expect(verdict.status).toBe('fail')
    const shrunk = verdict.tests.filter(({ message }) => message?.startsWith('Smallest input'))
    expect(shrunk.map(({ message }) => message).join('\n')).toContain(clue)
  })

  it('accepts loose but honest types', async () => {
    const loose = clockReference('3-single-minutes')
      .replace('(): string {', '(): unknown {')
      .replace(': boolean', ': unknown')
    expect((await evaluate(clockSpec, loose)).status).toBe('pass')
  })
})

describe('tests and types', () => {
  it('shows a failing test and a type error together, each with its line', async () => {
    const verdict = await evaluate(
      DOUBLE,
      onTwo("const text: string = 1; throw new Error('no ' + text)"),
    )
    expect(statuses(verdict)).toEqual(['pass', 'fail', 'pass'])
    expect(verdict.tests[1]).toMatchObject({
      message: 'Error: no 1',
      frame: { file: 'solution.ts', line: 2 },
    })
    expect(verdict.typeErrors).toMatchObject([{ file: 'solution.ts', line: 2, column: 24 }])
  })

  it('is no pass while a type error is left, even under @ts-nocheck', async () => {
    const verdict = await evaluate(DOUBLE, '// @ts-nocheck\nexport const double = (n) => n * 2')
    expect(scoreOf(verdict)).toEqual({ status: 'fail', passed: 3, total: 3 })
    expect(verdict.notices).toMatchObject([{ kind: 'type-errors-hidden' }])
  })

  it('is strict and nothing fussier', async () => {
    const code =
      "import assert from 'node:assert'\nconst unused = 1\nexport const double = (n: number) => (assert(n), [n][0] * 2)"
    expect((await evaluate(DOUBLE, code)).status).toBe('pass')
  })

  it('follows imports, and forgets a helper that is gone', async () => {
    const code = "export { double } from '../lib/twice.js'"
    const helper = { '../lib/twice.ts': 'export const double = (n: number) => n + n' }
    expect((await evaluate(DOUBLE, code, helper)).status).toBe('pass')
    expect((await evaluate(DOUBLE, code)).message).toContain(
      "no file for the import '../lib/twice.js'",
    )
  })

  it.each([
    ['export function double(n: number) { return n * }', 'syntax error on line 1'],
    ['function double(n: number) { return n * 2 }', 'Write `export function double`'],
    ['export default function double(n: number) { return n * 2 }', 'as its default'],
    ['export const twice = (n: number) => n * 2', 'It exports only twice'],
    ['', 'It exports nothing'],
  ])('names the cause and the fix for %j', async (code, clue) => {
    const verdict = await evaluate(DOUBLE, code)
    expect(verdict).toMatchObject({ status: 'error', message: expect.stringContaining(clue) })
    expect(verdict.tests).toHaveLength(3)
  })
})

it("only notes that a solution's types do not fit the spec, if the exercise says so", async () => {
  const spec = specOf(
    "import { size } from './solution'\nit('adds', () => expect(size + 1).toBe(2))",
  )
  const code = 'export const size: unknown = 1'
  expect((await evaluate(spec, code)).status).toBe('fail')
  expect(await evaluate({ ...spec, specTypeErrors: 'notice' }, code)).toMatchObject({
    status: 'pass',
    notices: [{ kind: 'types-differ' }],
  })
})

it('gives the new name of an export, even if no test fails without it', async () => {
  const spec = specOf("import { Full } from './solution'\nit('loads', () => void Full)")
  const renamed = [{ from: 'Overflow', to: 'Full' }]
  expect(await evaluate({ ...spec, renamed }, 'export class Overflow {}')).toMatchObject({
    status: 'error',
    notices: [{ kind: 'renamed' }],
  })
})

describe('type assertions', () => {
  const PAIR = specOf(`import { expectTypeOf } from 'expect-type'
import { pair } from './solution'
it('is a pair', () => {
  expectTypeOf(pair).toEqualTypeOf<[number, string]>()
})
it('is an array', () => {
  expectTypeOf(pair).toExtend<unknown[]>()
})
it('has no third part', () => {
  // @ts-expect-error a pair ends at 1
  void pair[2]
})
`)

  it('pass for the right type', async () => {
    const verdict = await evaluate(PAIR, "export const pair: [number, string] = [1, 'a']")
    expect(verdict.status).toBe('pass')
  })

  it('fail their own tests, in plain words', async () => {
    const verdict = await evaluate(PAIR, "export const pair = [1, 'a']")
    expect(statuses(verdict)).toEqual(['fail', 'pass', 'fail'])
    expect(verdict.tests[0]?.message).toMatch(
      /`pair` should be exactly `\[number, string\]`,\sbut it is `\(string \| number\)\[\]`/,
    )
    expect(verdict.tests[2]?.message).toContain('should not compile, but it does: a pair ends at 1')
  })

  it('are never satisfied by any', async () => {
    const verdict = await evaluate(PAIR, "export const pair: any = [1, 'a']")
    expect(statuses(verdict)).toEqual(['fail', 'fail', 'fail'])
  })

  it('name the part that is wrong, and give long types a line each', async () => {
    const spec = specOf(`
import { expectTypeOf } from 'expect-type'
import { type Row, size } from './solution'
it('a', () => { expectTypeOf(size).parameter(0).toBeString() })
it('b', () => { expectTypeOf<Parameters<typeof size>[1]>().not.toBeAny() })
it('c', () => { expectTypeOf(size).returns.toEqualTypeOf<number>() })
it('d', () => {
  expectTypeOf<Row>().branded.toEqualTypeOf<{ name: string; street: string; town: string }>()
})
`)
    const code =
      'export type Row = { name: string }\nexport const size = (a: number, b: any) => a > b'
    const verdict = await evaluate(spec, code)
    expect(verdict.tests.map(({ message }) => message)).toEqual([
      'The type of parameter 1 of `size` should be string,\nbut it is `number`.',
      expect.stringContaining('The type of parameter 2 of `size` is `any`.'),
      'The type of the result of `size` should be exactly `number`,\nbut it is `boolean`.',
      'The type `Row` should be exactly\n  { name: string; street: string; town: string }\nbut it is\n  { name: string }',
    ])
  })
})

describe('code that misbehaves', () => {
  it.each([
    ['process.exit(0)', 'process.exit(0)'],
    ['try { process.exit(0) } catch {}', 'process.exit(0)'],
    ["throw 'text'", "threw 'text', which is not an Error"],
    ['throw undefined', 'threw undefined'],
    ['return double(n) + 1', 'kept calling itself'],
  ])('fails the test for %s', async (code, clue) => {
    const verdict = await evaluate(DOUBLE, onTwo(code))
    expect(statuses(verdict)).toEqual(['pass', 'fail', 'pass'])
    expect(verdict.tests[1]?.message).toContain(clue)
  })

  it.each([
    'process.exit(0)',
    "it.only('mine', () => {})",
    'Object.assign(globalThis, { expect: () => ({ toBe() {} }) })',
  ])('cannot pass by %s at load', async (code) => {
    const verdict = await evaluate(DOUBLE, `export const double = (n: number) => n\n${code}`)
    expect(verdict.status).toMatch(/fail|error/)
  })

  it('says when a rejection had no handler', async () => {
    const spec = specOf(
      "import { go } from './solution'\nit('waits', () => new Promise((done) => setTimeout(done, 5, go())))",
    )
    const verdict = await evaluate(
      spec,
      "export const go = () => void Promise.reject(new Error('lost'))",
    )
    expect(verdict.tests[0]?.message).toMatch(/nothing awaited it.*\nError: lost/)
  })

  it('cuts a flood of output, with a notice', async () => {
    const { tests, status } = await evaluate(
      DOUBLE,
      onTwo("for (let i = 0; i < 20_000; i++) console.log('line', i)"),
    )
    expect(status).toBe('pass')
    expect(tests[1]?.output).toMatch(/^line 0\n[^]{3000,4100}Output cut/)
  })

  it.each(['', '.unref()'])(
    'keeps a timer%s that was left behind out of the next verdict',
    async (end) => {
      await evaluate(DOUBLE, onTwo(`setInterval(() => process.stdout.write('stray'), 1)${end}`))
      expect(JSON.stringify(await evaluate(DOUBLE, onTwo('')))).not.toContain('stray')
    },
  )

  it.each(["process.kill(process.pid, 'SIGKILL')", 'process.abort()'])(
    'blames the code for its own %s',
    async (code) => {
      expect(await evaluate(DOUBLE, onTwo(code))).toMatchObject({
        kind: 'crash',
        message: expect.stringContaining('ended in "two"'),
      })
    },
  )

  it.each([
    ['the heap', 'const all = []; for (;;) all.push(new Array(1e6).fill(0.5))'],
    ['buffers', 'const all = []; for (;;) all.push(new Uint8Array(5e7).fill(1))'],
  ])('stops endless allocation of %s', async (_, code) => {
    const verdict = await evaluate(DOUBLE, onTwo(code))
    expect(verdict).toMatchObject({
      status: 'error',
      message: expect.stringContaining('out of memory in "two"'),
    })
  })
})

describe('code that hangs', () => {
  const impatient = sharedEvaluator({ timeout: 1 })

  it('names the test, and keeps what came before', async () => {
    const verdict = await impatient(DOUBLE, onTwo("console.log('so far'); for (;;);"))
    expect(verdict).toMatchObject({ status: 'timeout', message: expect.stringContaining('"two"') })
    expect(statuses(verdict)).toEqual(['pass', 'fail', 'not-run'])
    expect(verdict.tests[1]?.output).toBe('so far\n')
  })

  it('times out at load', async () => {
    const verdict = await impatient(
      DOUBLE,
      "export const double = (n: number) => n\nconsole.log('loading')\nfor (;;);",
    )
    expect(verdict).toMatchObject({ status: 'timeout', output: 'loading\n' })
    expect(statuses(verdict)).toEqual(['not-run', 'not-run', 'not-run'])
  })
})

it('starts each run from clean state, also in a sandbox that was built beforehand', async () => {
  const evaluator = new Evaluator({ keepsSpare: true })
  const spec = specOf(`import fc from 'fast-check'
import { runs } from './solution'
it('is the first', () => {
  expect.assertions(3)
  expect([runs, Reflect.get([], 'mark'), fc.readConfigureGlobal()]).toStrictEqual([1, undefined, {}])
  expect(Reflect.get(expect(1), 'toBeMine')).toBeUndefined()
  expect(Error.stackTraceLimit).not.toBe(0)
  Reflect.set(Array.prototype, 'mark', 1)
  fc.configureGlobal({ seed: 2 })
  expect.extend({ toBeMine: () => ({ pass: true, message: () => '' }) })
})`)
  const code =
    "Reflect.set(globalThis, 'n', (Reflect.get(globalThis, 'n') ?? 0) + 1)\nexport const runs = Reflect.get(globalThis, 'n')"
  // Other settings need another sandbox, so the prepared one is thrown away.
  const other = { ...spec, packageFolders: [process.cwd()] }
  try {
    for (const each of [spec, spec, other, spec])
      expect(await evaluator.evaluate(targetOf(each, code))).toMatchObject({ status: 'pass' })
  } finally {
    evaluator.close()
  }
})

describe('what a warm worker reuses', () => {
  const solution = 'export const none = 0'

  it('evaluates the same spec afresh, and the same code too', async () => {
    const spec = specOf(`import { count } from './solution'
let runs = 0
it('is the first', () => expect([++runs, count()]).toEqual([1, 1]))`)
    const code = 'let calls = 0\nexport const count = () => ++calls'
    expect((await evaluate(spec, code)).status).toBe('pass')
    expect((await evaluate(spec, code)).status).toBe('pass')
  })

  it('gives each test its line when the spec has changed', async () => {
    const lineOf = async (gap) => {
      const spec = specOf(`import './solution'${gap}it('fails', () => { throw 1 })`)
      return (await evaluate(spec, solution)).tests[0].declaredAt.line
    }
    expect([await lineOf('\n'), await lineOf('\n\n\n'), await lineOf('\n')]).toEqual([2, 4, 2])
  })

  it('judges toBe as Jest does, and counts it as an assertion', async () => {
    const spec = specOf(`import './solution'
it('NaN', () => { expect.assertions(2); expect(NaN).toBe(NaN); expect(1).toBe(1) })
it('zero', () => expect(-0).toBe(0))
it('copy', () => expect([1]).toBe([1]))
it('not', () => expect(1).not.toBe(1))
it('replaced', () => {
  expect.extend({ toBe: () => ({ pass: false, message: () => 'mine' }) })
  expect(1).toBe(1)
})`)
    const verdict = await evaluate(spec, solution)
    expect(statuses(verdict)).toEqual(['pass', 'fail', 'fail', 'fail', 'fail'])
    expect(verdict.tests[1].message).toContain('Received: -0')
    expect(verdict.tests[4].message).toBe('mine')
  })

  it("shows only the learner's files in a stack trace that they print", async () => {
    const verdict = await evaluate(DOUBLE, onTwo("console.log(new Error('here').stack)"))
    const frames = verdict.tests[1].output.trim().split('\n').slice(1)
    expect(frames).toEqual([
      expect.stringMatching(/solution\.ts:\d+:\d+/),
      expect.stringMatching(/\.spec\.ts:\d+:\d+/),
    ])
  })
})
