// What real specs and solutions do, one folder for each. Every one of these must pass.
import { bare, config, type Files, modern, RIGHT, spec, under } from './exercism-layouts'

const matchers = bare(
  'matchers',
  RIGHT,
  `import { describe, expect, it, xit, jest } from '@jest/globals'
import type { MatcherFunction } from 'expect'
import { twice } from './matchers.js'

const toBeEven: MatcherFunction<[]> = function (received) {
  return { pass: Number(received) % 2 === 0, message: () => this.utils.printReceived(received) }
}
expect.extend({ toBeEven })
declare module 'expect' {
  interface Matchers<R> {
    toBeEven(): R
  }
}

describe('matchers', () => {
  xit.each([1, 2])('are extended for %d', (n) => expect(twice(n)).toBeEven())
  it('may be in a spec with type errors', () => {
    const expected = []
    const wrong: string = twice(1)
    expect([]).toEqual(expected)
  })
  xit('see spies and fake timers', () => {
    jest.useFakeTimers()
    const random = jest.spyOn(Math, 'random').mockReturnValue(0.5)
    const later = jest.fn()
    setTimeout(() => later(twice(Math.random())), 60_000)
    jest.advanceTimersByTime(60_000)
    expect(later).toHaveBeenCalledWith(1)
    expect(random).toHaveBeenCalledTimes(1)
  })
  it.todo('may be planned')
})
`,
)

const oldMatchers = bare(
  'old-matchers',
  "export const refuse = (): never => {\n  throw new Error('Refused')\n}\n",
  `import { refuse } from './old-matchers'

it('has toThrowError', async () => {
  expect(refuse).toThrowError('Refused')
  expect(() => 1).not.toThrowError()
  await expect((async () => refuse())()).rejects.toThrowError(/Ref/)
})
xit('has a toThrowError that can fail', () => {
  expect(() => expect(refuse).toThrowError('Accepted')).toThrow('Accepted')
  expect(() => expect(() => 1).toThrowError()).toThrow('did not throw')
})
xit('has toBeCalledWith and fail', (done) => {
  const spy = jest.fn()
  spy(1)
  expect(spy).toBeCalledWith(1)
  expect(() => fail('Stop')).toThrow('Stop')
  done()
})
`,
)

const language: Files = {
  ...bare(
    'language',
    `import { randomInt } from 'node:crypto'
import * as assert from 'assert'
import { Factor, type Amount, Unit } from './kinds'
export { Unit } from './kinds'
export type { Amount }

namespace Maths {
  export const times = (a: Amount, b: Amount): Amount => a * b
}
const kept = <Method>(method: Method, _context: ClassMethodDecoratorContext): Method => method
class Doubler {
  #unit: Unit = 'piece'
  constructor(private readonly factor: Factor) {}
  @kept apply(n: Amount): Amount {
    assert.strictEqual(this.#unit, 'piece')
    return Maths.times(n, this.factor) + randomInt(1)
  }
}
export let canvas: HTMLCanvasElement | undefined
export const twice = (n: Ambient): number => new Doubler(Factor.Two).apply(n)
`,
  ),
  'kinds.ts':
    "export const enum Factor { Two = 2 }\nexport type Amount = number\nexport type Unit = 'piece'\n",
  'globals.d.ts': 'type Ambient = number\n',
}

const severalFiles: Files = {
  'doubler.ts': "import { two } from './given'\nexport const twice = (n: number) => n * two\n",
  'errors.ts': 'export class Refusal extends Error {}\n',
  'given.ts': "export const two = 2\nexport const notTheLearners: number = 'wrong'\n",
  'data/cases.txt': '21',
  'checks.test.ts': `import fs from 'fs'
import { twice } from './doubler'
import { Refusal } from './errors'

it('reads its data', () => {
  expect(twice(Number(fs.readFileSync(\`\${__dirname}/data/cases.txt\`, 'utf8')))).toBe(42)
  expect(new Refusal()).toBeInstanceOf(Error)
})
`,
  '.exercism/config.json': config({
    solution: ['doubler.ts', 'errors.ts', '../../outside.ts'],
    test: ['checks.test.ts'],
    editor: ['given.ts'],
  }),
}

const withWindowsHabits = (text: string | Buffer) =>
  Buffer.from(`\uFEFF${text.toString().replaceAll('\n', '\r\n')}`, 'utf16le')

export const ODDITIES: Files = {
  ...under('matchers', matchers),
  ...under('old-matchers', oldMatchers),
  ...under('language', language),
  ...under('several-files', severalFiles),
  ...under('shares-a-lib', bare('shares-a-lib', "export { twice } from '../lib/lib'\n")),
  'lib/lib.ts': RIGHT,
  ...under('broken-config', { ...modern('broken-config'), '.exercism/config.json': '{ "a": 1, }' }),
  ...under('type-tests', {
    ...modern('type-tests'),
    '__typetests__/type-tests.tst.ts': 'nonsense',
  }),
  ...under('other-case', {
    'Other-Case.ts': RIGHT,
    'other-case.test.ts': spec("import { twice } from './other-case'"),
  }),
  ...under(
    'my [copy] of ünïcode (2)',
    Object.fromEntries(
      Object.entries(modern('encoded')).map(([name, text]) => [name, withWindowsHabits(text)]),
    ),
  ),
}
