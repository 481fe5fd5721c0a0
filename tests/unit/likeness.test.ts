// An exercise that declares no evidence is matched by the likeness of its code.
import { nearestByLikeness } from '../../src/compare/likeness'
import { type Exercise, exerciseText, readExercise, solutionName } from '../../src/track/exercise'
import { findExercise } from '../../src/track/track'
import { DISGUISES } from '../support/disguises'
import { clockCase, Folder } from '../support/workspace'

const clock = findExercise('clock')!
const nearest = (code: string, exercise: Exercise = clock) =>
  nearestByLikeness(exercise, { entry: 'a.ts', files: { 'a.ts': code } })

it('gives the reason, and the design to try next', () => {
  expect(nearest(clockCase('negative-zero'))).toMatchObject({
    reference: { name: 'ref/single-minutes', id: '3-single-minutes' },
    reason: expect.stringMatching(/^It keeps one number, /),
    next: { name: 'ref/branded-minutes', why: clock.designs['branded-minutes']!.why },
  })
})

it.each([
  ['a Date', clockCase('local-date')],
  ['the stub', exerciseText(clock, solutionName('clock'))],
  ['nothing', ''],
  ['prose', 'I could not } do this ( one'],
  ['endless nesting', `export const a = ${'['.repeat(20_000)}`],
])('finds no reference for %s', (_name, code) => {
  expect(nearest(code).reference).toBeUndefined()
})

/** Each design has a reference, and then the same idea in other hands. */
const KINDS: Record<string, Record<string, [reference: string, attempt: string]>> = {
  brackets: {
    rewriting: [
      `export function ok(s: string) { for (;;) { const t = s.replace(/\\(\\)|\\[]/g, ''); if (t === s) return s === ''; s = t } }`,
      `export const ok = (s: string) => { while (/\\(\\)/.test(s)) s = s.replaceAll('()', ''); return !s.length }`,
    ],
    stack: [
      `export function ok(s: string) { const open = []; for (const c of s) { if (c === '(') open.push(c); else if (!open.pop()) return false } return open.length === 0 }`,
      `export const ok = (s: string, seen: string[] = []) => [...s].every((c) => (c === '(' ? seen.push(c) : seen.pop())) && !seen.length`,
    ],
    descent: [
      `function group(s: string, at: number): number { while (s[at] === '(') at = group(s, at + 1) + 1; return at } export const ok = (s: string) => group(s, 0) === s.length`,
      `export const ok = ([c, ...rest]: string, depth = 0): boolean => c ? depth >= 0 && ok(rest.join(''), depth + (c === '(' ? 1 : -1)) : !depth`,
    ],
  },
  primes: {
    division: [
      `export function nth(n: number) { let p = 1; while (n > 0) { p++; let is = true; for (let d = 2; d < p; d++) if (p % d === 0) is = false; if (is) n-- } return p }`,
      `export function nth(n: number) { const all = [2]; for (let p = 3; ; p += 2) { if (all.length >= n) return all[n - 1]; if (all.every((d) => p % d)) all.push(p) } }`,
    ],
    sieve: [
      `export function nth(n: number) { const out = new Uint8Array(n * 20); for (let p = 2; p < out.length; p++) { if (out[p]) continue; if (--n === 0) return p; for (let m = p * p; m < out.length; m += p) out[m] = 1 } }`,
      `export function nth(n: number) { const is = Array(1e6).fill(true); for (let p = 2; p < 1e3; p++) for (let m = 2 * p; m < 1e6; m += p) is[m] = false; return is.flatMap((b, i) => (b ? i : []))[n + 1] }`,
    ],
    generator: [
      `function* primes() { const seen: number[] = []; for (let p = 2; ; p++) if (seen.every((d) => p % d)) { seen.push(p); yield p } } export function nth(n: number) { for (const p of primes()) if (--n === 0) return p }`,
      `const odd = function* () { let n = 1; while (true) yield (n += 2) }; export const nth = (n: number) => { const all = odd(); let p = 2; while (--n) p = all.next().value!; return p }`,
    ],
  },
  set: {
    array: [
      `export class S { private all: number[] = []; add(n: number) { if (!this.has(n)) this.all.push(n) } has(n: number) { return this.all.includes(n) } }`,
      `export class S<T> { constructor(readonly values: readonly T[] = []) {} add(v: T) { return new S([...new Set([...this.values, v])]) } has(v: T) { return this.values.some((w) => w === v) } }`,
    ],
    keys: [
      `export class S { private all = new Map<number, true>(); add(n: number) { this.all.set(n, true) } has(n: number) { return this.all.has(n) } }`,
      `export class S { #seen: { [key: number]: boolean } = {}; add(n: number) { this.#seen[n] = true } has(n: number) { return n in this.#seen } }`,
    ],
    nodes: [
      `class N { constructor(public value: number, public next?: N) {} } export class S { private head?: N; add(n: number) { this.head = new N(n, this.head) } has(n: number) { for (let at = this.head; at; at = at.next) if (at.value === n) return true; return false } }`,
      `type Cell<T> = { item: T; rest: Cell<T> | null }; export class S<T> { top: Cell<T> | null = null; add(item: T) { this.top = { item, rest: this.top } } has(v: T, c = this.top): boolean { return !!c && (c.item === v || this.has(v, c.rest)) } }`,
    ],
    bits: [
      `export class S { private mask = 0n; add(n: number) { this.mask |= 1n << BigInt(n) } has(n: number) { return (this.mask & (1n << BigInt(n))) !== 0n } }`,
      `export class S { flags = 0; add(n: number) { this.flags = this.flags | (2 ** n) } has(n: number) { return Boolean((this.flags >> n) & 1) } }`,
    ],
  },
  functions: {
    loop: [
      `export const chain = (all: F[]) => (x: 1) => { for (const f of all) x = f(x); return x }`,
      `export function chain(fs: F[]) { return function (x: 1) { for (let i = 0; i < fs.length; i++) x = fs[i](x); return x } }`,
    ],
    closures: [
      `const both = (f: F, g: F) => (x: 1) => g(f(x)); export function chain(all: F[], h: F) { for (const f of all) h = both(h, f); return h }`,
      `export const chain = (fs: F[]) => fs.reduce((f, g) => (x) => g(f(x)))`,
    ],
  },
  types: {
    overloads: [
      `export function get(key: 'a'): number; export function get(key: 'b'): string; export function get(key: string): unknown { return key.length }`,
      `export function get(k: 'b', d?: 1): string; export function get(k: 'a'): 1; export function get(k: any): any { return k ? 1 : '' }`,
    ],
    mapped: [
      'export type Getters<T> = { [K in keyof T as `get${K & string}`]: () => T[K] }',
      'type Name<K> = `get${Capitalize<string & K>}`; export type Getters<O extends object> = { readonly [P in keyof O as Name<P>]: () => O[P] }',
    ],
    recursive: [
      'export type Last<T> = T extends [infer Only] ? Only : T extends [unknown, ...infer Rest] ? Last<Rest> : never',
      'export type Last<L extends any[], Seen = never> = L extends [infer H, ...infer R] ? Last<R, H> : Seen',
    ],
  },
}

describe.each(Object.entries(KINDS))('an exercise on %s', (_kind, designs) => {
  const folder = new Folder()
  const metadata = { title: 'A', blurb: 'B', difficulty: 1, concepts: [], prerequisites: [] }
  folder.write('exercise.json', JSON.stringify(metadata))
  Object.entries(designs).forEach(([name, [code]], index) =>
    folder.write(`iterations/${index + 1}-${name}.ts`, code),
  )

  it.each(Object.entries(designs))('knows %s in other hands', (name, [, attempt]) => {
    const answer = nearest(attempt, readExercise(folder.root))
    expect(answer.reference?.name).toBe(`ref/${name}`)
    expect(nearest(DISGUISES.renamed(attempt), readExercise(folder.root))).toEqual(answer)
  })
})
