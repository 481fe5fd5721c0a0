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
