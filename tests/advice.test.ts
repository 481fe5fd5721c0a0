import fs from 'node:fs'
import path from 'node:path'
import { Adviser } from '../src/advice/adviser'
import { CATALOGUE } from '../src/advice/catalogue'
import { adviceProblems } from '../src/advice/settings'
import { findExercise } from '../src/track/track'
import { CASES } from './fixtures/advice-cases'
import { clockReference, projectText, temporaryFolder } from './support/workspace'

const clock = findExercise('clock')!
const adviser = new Adviser()
afterAll(() => adviser.close())

const codeWith = (code: string, helpers = {}, entry = 'clock.ts') => ({
  entry,
  files: { [entry]: code, ...helpers },
})
const advise = (code: string, advice = clock.advice, helpers = {}) =>
  adviser.advise(codeWith(code, helpers), { ...clock, advice })
const placesOf = async (...args: Parameters<typeof advise>) =>
  (await advise(...args)).map(({ rule, line }) => `${rule}:${line}`)
const rulesOf = async (...args: Parameters<typeof advise>) => [
  ...new Set((await advise(...args)).map(({ rule }) => rule)),
]
const program = (lines: string[]) =>
  lines.map((line, index) => `export const case${index} = ${line}`).join('\n')
const style = (name: string) => projectText('tests', 'fixtures', 'designs', 'clock', `${name}.ts`)

describe('each rule', () => {
  it.each(Object.entries(CASES))(
    '%s reports where it should, and only there',
    async (id, cases) => {
      const lines = [...cases.invalid, ...cases.valid]
      const items = await advise(program(lines))
      const reported = items.filter(({ rule }) => rule === id).map(({ line }) => lines[line - 1])
      expect(reported).toEqual(cases.invalid)
      expect(items.map(({ message }) => message).join()).not.toContain('undefined')
    },
  )

  it('has cases in fixtures/advice-cases.ts, and a row with its grade in docs/advice.md', () => {
    expect([...Object.keys(CASES), 'scattered-wrapping'].sort()).toEqual(
      [...CATALOGUE.keys()].sort(),
    )
    const manual = projectText('docs', 'advice.md')
    for (const [id, { grade }] of CATALOGUE) expect(manual).toContain(`| \`${id}\` | ${grade} |`)
  })

  it.each([
    [['(h: number) => h % 24', '(m: number) => m % (24 * 60)'], 2],
    [
      ['(m: number) => (m < 0 ? m + 1440 : m)', '(m: number) => m - Math.floor(m / 1440) * 1440'],
      2,
    ],
    [['(a: number, n: number) => a % n', '(h: number) => case0(h, 24)', '() => case0(1, 24)'], 2],
    [['(m: number) => ((m % 1440) + 1440) % 1440', '(m: number) => case0(m) % 60'], 0],
    [['(m: number) => m % 1440', '(h: number) => case0((h % 24) * 60)'], 0],
    [['(m: number) => m % 1440', '(days: number) => days * 1440'], 0],
  ])('scattered-wrapping counts the copies in %j', async (lines, copies) => {
    const items = await advise(program(lines))
    expect(items.filter(({ rule }) => rule === 'scattered-wrapping')).toHaveLength(copies)
  })
})

describe('Clock', () => {
  it.each([
    ['1-separate-fields', ['scattered-wrapping', 'dropped-value', 'hand-made-padding']],
    ['2-euclidean-remainder', ['uses-pad-start']],
    ['3-single-minutes', ['uses-pad-start', 'immutable-class']],
    ['4-branded-minutes', ['uses-pad-start', 'immutable-class']],
  ])('reference %s', async (id, rules) => {
    expect(await rulesOf(clockReference(id))).toEqual(rules)
  })

  it.each([
    ['single-minutes--constants-as-fields', []],
    ['euclidean-remainder--two-readonly-fields', ['uses-pad-start', 'immutable-class']],
    ['date--utc-date', ['compares-text', 'could-be-readonly']],
    [
      'separate-fields--div-mod',
      ['scattered-wrapping', 'dropped-value', 'hand-made-padding', 'bare-numbers'],
    ],
    [
      'separate-fields--while-loops',
      [
        'wrapping-loop',
        'scattered-wrapping',
        'hand-made-padding',
        'bare-numbers',
        'loose-equality',
        'boolean-branches',
      ],
    ],
  ])('a solution with %s', async (name, rules) => {
    expect(await rulesOf(style(name))).toEqual(rules)
  })
})

describe('the adviser', () => {
  it('sorts by grade, and gives each piece of advice its place and its line', async () => {
    const code = 'console.log(1)\nexport var a = 1\nexport const b =  a === NaN\n'
    const items = await adviser.advise(codeWith(code), undefined)
    expect(items.map(({ grade }) => grade)).toEqual(['essential', 'actionable', 'informative'])
    expect(items[0]).toEqual({
      rule: 'compared-with-nan',
      grade: 'essential',
      kind: 'general',
      file: 'clock.ts',
      line: 3,
      column: 19,
      message: expect.stringContaining('Number.isNaN'),
      code: 'export const b =  a === NaN',
    })
  })

  it.each([
    ['an open bracket', 'var a\nexport const b = (1 +\n}', 3],
    ['what only ESLint rejects', 'var a\nexport class B { private public c = 1 }', 2],
  ])('has one piece of advice for %s', async (_name, code, line) => {
    expect(await advise(code)).toMatchObject([{ rule: 'syntax-error', grade: 'essential', line }])
  })

  it('does not ask to remove a parameter that only need not be a field', async () => {
    const code =
      'export class A { b: number; constructor(private score: number) { this.b = score } }'
    const { message } = (await advise(code)).find(({ rule }) => rule === 'unused-name')!
    expect(message).toContain('A plain parameter is enough')
  })

  it('sees what a type holds, and through an alias', async () => {
    const pattern = (id: string, type: object) => ({
      id,
      selector: 'ArrowFunctionExpression > .params',
      grade: 'actionable',
      message: 'A.',
      type,
    })
    const patterns = [
      pattern('groups', { is: ['map', 'record'], holds: 'array' }),
      pattern('grid', { matches: '^number\\[]\\[]$' }),
    ]
    const code = program([
      '(a: Map<number, string[]>) => a',
      "(a: Record<'x', string[]>) => a",
      '(a: Map<string, number>) => a',
      '(a: Grid) => a; type Grid = number[][]',
    ])
    expect(await placesOf(code, { patterns })).toEqual(['groups:1', 'groups:2', 'grid:4'])
  })

  it('has nothing to say of an empty file', async () => {
    expect(await advise('')).toEqual([])
  })

  it('obeys no comment, and runs no code', async () => {
    const file = path.join(temporaryFolder(), 'ran')
    const code = `/* eslint-disable */\n/* eslint semi: 2 */\nexport var a = 1 // eslint-disable-line
      require('fs').writeFileSync(${JSON.stringify(file)}, '')`
    expect(await placesOf(code)).toEqual(['var:3'])
    expect(fs.existsSync(file)).toBe(false)
  })

  it('reads helpers and their types, but not tests, whatever the entry is called', async () => {
    const helpers = { '../lib/a.ts': 'export var all = [2, 1]', 'my.test.ts': 'var mine' }
    const code = "import { all } from '../lib/a'\nexport const sorted = all.sort()"
    expect(await adviser.advise(codeWith(code, helpers, 'try.txt'), clock)).toMatchObject([
      { rule: 'numbers-sorted-as-text', file: 'try.txt' },
      { rule: 'var', file: '../lib/a.ts' },
    ])
  })

  it('cancels the requests that are in progress or waiting when it is closed', async () => {
    const closing = new Adviser({ background: true })
    const ask = () => closing.advise(codeWith('var a'), clock)
    const early = [ask(), ask()]
    await new Promise(setImmediate)
    closing.close()
    const settled = await Promise.allSettled([...early, ask()])
    expect(settled).toMatchObject(Array(3).fill({ reason: { name: 'AbortError' } }))
  })
})

describe("an exercise's own advice", () => {
  const pattern = (more: object) => ({
    patterns: [
      { id: 'mine', selector: 'CallExpression', grade: 'actionable', message: 'Hm.', ...more },
    ],
  })
  const CODE = program([
    '(xs: number[]) => xs.includes(1)',
    "(text?: string) => text?.includes('a')",
    '(xs: readonly number[]) => { for (const x of xs.slice()) return x }',
    '(xs: Set<number>) => { while (xs.size) xs.clear() }',
    '(n: number): number => n && case4(n - 1)',
    '(xs: number[]) => Array.from(xs, (x) => [x])',
  ])

  it.each([
    [{}, [1, 2, 3, 4, 5, 6]],
    [{ selector: ':loop' }, [3, 4]],
    [{ type: { of: 'callee.object', is: 'array' } }, [1, 3]],
    [{ type: { of: 'callee.object', is: ['string', 'set'] } }, [2, 4]],
    [{ type: { of: 'callee.object', matches: '^readonly ' } }, [3]],
    [{ type: { isNot: ['boolean', 'array'] } }, [4, 5]],
    [{ inLoop: true }, [4]],
    [{ selector: 'ArrayExpression', inLoop: true }, [6]],
    [{ recursive: true }, [5]],
    [{ selector: ':loop', minCount: 2 }, [3, 4]],
    [{ selector: ':loop', minCount: 3 }, []],
    [{ absent: true }, []],
    [{ selector: 'NewExpression', absent: true }, [1]],
    [{ unless: 'WhileStatement' }, []],
    [{ selector: ':loop', unless: 'NewExpression' }, [3, 4]],
  ])('matches with %j', async (more, lines) => {
    expect(await placesOf(CODE, pattern(more))).toEqual(lines.map((line) => `mine:${line}`))
  })

  it('fills in a message', async () => {
    const message = '{{callee.property}} of {{arguments.0}} in {{code}}, 1 of {{count}}'
    const [first] = await advise(CODE, pattern({ message }))
    expect(first?.message).toBe('includes of 1 in xs.includes(1), 1 of 6')
  })

  it('switches a rule off, and changes the grade and words of another', async () => {
    const advice = { var: false, 'explicit-any': { grade: 'informative', message: 'Ours.' } }
    expect(await advise('export var a: any', advice)).toMatchObject([
      { rule: 'explicit-any', grade: 'informative', message: 'Ours.' },
    ])
  })

  it('accepts every example in the manual', () => {
    const manual = projectText('docs', 'advice.md')
    expect(adviceProblems(JSON.parse(/```json\n([^]*?)\n```/.exec(manual)![1]!))).toEqual([])
    const rows = manual.split('### Selectors')[1]!.matchAll(/ \| `(.+?)`[ ,]/g)
    const selectors = [...rows].map(([, selector]) => selector!.replaceAll('\\|', '|'))
    expect(selectors.length).toBeGreaterThan(10)
    expect(
      selectors.flatMap((selector) => adviceProblems({ advice: pattern({ selector }) })),
    ).toEqual([])
  })

  it.each([
    [{ 'hand-made-pading': true }, 'no such rule. Did you mean hand-made-padding?'],
    [{ var: 'off' }, 'advice.var: write true, false or an object'],
    [{ 'bare-numbers': true }, 'advice.bare-numbers.names: this is missing.'],
    [{ 'wrapping-loop': { periods: ['60'] } }, 'periods.0: write a number.'],
    [{ var: { level: 1 } }, 'advice.var.level: there is no such key. Use grade, message.'],
    [{ patterns: {} }, 'write a list of patterns'],
    [pattern({ id: 'var' }), 'another rule is called var'],
    [pattern({ grade: 'error' }), 'patterns.0.grade: use one of essential,'],
    [pattern({ selector: 'CallExpression[a' }), 'the selector ends too soon'],
    [pattern({ selector: 'Literal > > Literal' }), 'does not parse from `> Literal`'],
    [pattern({ selector: 'Literal[value=/(/]' }), 'does not parse'],
    [pattern({ selector: ':not(CallExpresion)' }), 'Did you mean CallExpression?'],
    [pattern({ selector: ':lop' }), 'there is no :lop'],
    [pattern({ unless: '' }), 'patterns.0.unless: write a selector'],
    [pattern({ type: { is: 'list' } }), 'use one of string,'],
    [pattern({ type: { matches: '(' } }), 'write a regular expression'],
    [pattern({ minCount: 0 }), 'write a whole number'],
  ])('explains what is wrong with %j', async (advice, words) => {
    expect(adviceProblems({ advice })).toEqual([expect.stringContaining(words)])
    await expect(advise('', advice)).rejects.toThrow(/exercise\.json is not valid at advice\./)
  })
})

it('answers requests in turn, and says so when code is nested too deeply', async () => {
  const deep = `export const a = ${'['.repeat(20_000)}${']'.repeat(20_000)}`
  const answers = await Promise.all([placesOf('export var a'), placesOf(deep)])
  expect(answers).toEqual([['var:1'], ['not-analyzed:1']])
})
