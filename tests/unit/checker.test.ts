import { check } from '../../src/runner/checker/check'
import { jobFor } from '../../src/runner/job'
import { specOf, targetOf } from '../support/targets'

// `$` stands for the first text in a solution that the spec accepts, and then for the second.
it.each([
  [
    'an inferred return type',
    'export function f() { return $ }',
    'f() satisfies number',
    '1',
    "''",
  ],
  [
    'a field that the constructor types',
    'export class f { x; constructor() { this.x = $ } }',
    'new f().x satisfies number',
    '1',
    "''",
  ],
  [
    'a private field',
    'export class f<T> { private x?: $ }',
    'new f<1>() satisfies f<number>',
    'T',
    '(x: T) => void',
  ],
  [
    'a narrowed variable',
    'let x: 1 | 2 = 1; export const f = () => x; function g(): void { $ }',
    'f() satisfies 1',
    '',
    'x = 2',
  ],
  ['a default value', 'export function f(x = $): void {}', 'f(2)', '1', "''"],
])('checks the spec again after a change to %s', (_, code, use, right, wrong) => {
  const spec = specOf(`import { f } from './solution'\n${use}`)
  const filesWithErrors = (text: string) =>
    check(jobFor(spec, targetOf(spec, code.replace('$', text)).code)).typeErrors.map(
      ({ file }) => file,
    )
  expect([right, wrong].map(filesWithErrors)).toEqual([[], ['solution.spec.ts']])
})

it('finds an error in a body that the spec cannot see', () => {
  const spec = specOf("import { f } from './solution'\nf()")
  const errorsWith = (value: string) =>
    check(jobFor(spec, targetOf(spec, `export function f(): number { return ${value} }`).code))
      .typeErrors
  expect(['1', "''"].map(errorsWith)).toMatchObject([[], [{ file: 'solution.ts' }]])
})

const reportOn = (code: string, spec = specOf("import { f } from './solution'\nvoid f")) =>
  check(jobFor(spec, targetOf(spec, code).code))

describe('an endless loop', () => {
  const lineOfLoop = (body: string) =>
    reportOn(`export function f(n: number, list: number[]) {\n${body}\n}`).endlessLoop?.line

  it.each([
    'while (true) n++',
    'for (;;) list.push(n)',
    'let i = 0; while (i < n) list.push(i)',
    'for (let i = 0; i < 5; n++) list.push(i)',
  ])('is found in %s', (body) => expect(lineOfLoop(body)).toBe(2))

  it.each([
    'while (n > 0) n--',
    'while (n > 0) [n] = list',
    'while (list.length > 0) list.pop()',
    'while (true) if (n++ > 9) break',
    'do list.push(n); while (n > 0)',
    'const step = () => n--; while (n > 0) list.forEach(step)',
    'const stop = () => { throw new Error() }; while (true) stop()',
    'try { for (;;) list.push(n) } catch {}',
  ])('is not claimed of %s', (body) => expect(lineOfLoop(body)).toBeUndefined())
})

it.each([
  ['export default function f() {}', 'exports f as its default'],
  ['function f() {}\nexport default f', 'exports f as its default'],
  ['export default class Prime { f() {} }', 'does not export f'],
  ['export default { f() {} }', 'does not export f'],
  ['function f() {}\nexport default { f }', 'declares f but does not export it'],
])('says truly what %j exports', (code, claim) => {
  expect(reportOn(code).exportFault?.predicate).toMatch(new RegExp(`^${claim}`))
})

it.each([
  ['concat() {}', 1],
  ['concat = () => {}', 1],
  ['concat() {}; concatenate() {}', 0],
  ['join() { return [1].concat(2) }', 0],
])('finds an old name in a class with %s %d times', (members, times) => {
  const spec = specOf("import { List } from './solution'\nnew List().concatenate()")
  const renamed = [{ from: 'concat', to: 'concatenate' }]
  const { explanations } = reportOn(`export class List { ${members} }`, { ...spec, renamed })
  expect(explanations).toHaveLength(times)
})
