import { analysisOf } from '../../src/exercism/analysis'
import { errorResults, type TestReport, testResults } from '../../src/exercism/results'
import { tagsOf } from '../../src/exercism/tags'

it('keeps within the limits on size, and cuts the first failure last', () => {
  const failure: TestReport = { name: 'fails', status: 'fail', message: 'é'.repeat(4000) }
  const results = testResults(Array(400).fill(failure))
  expect(Buffer.byteLength(JSON.stringify(results, null, 2))).toBeLessThan(500_000)
  expect(results).toMatchObject({ status: 'fail', tests: { length: 400, 0: failure } })
  expect(testResults(Array(20_000).fill(failure)).status).toBe('error')
  expect(errorResults('x'.repeat(70_000))).toHaveProperty('message.length', 65_535)
})

it('passes only if every test does', () => {
  const passing: TestReport = { name: 'passes', status: 'pass' }
  expect(testResults([passing]).status).toBe('pass')
  expect(testResults([passing, { ...passing, status: 'error' }]).status).toBe('fail')
})

it.each([
  ['const f = (n: number): number => f(n - 1)', 'technique:recursion', true],
  ['class A { f(): void { this.f() } }', 'technique:recursion', true],
  ['class A { toString() { return this.n.toString() } }', 'technique:recursion', false],
  ['[1].map((n) => n)', 'paradigm:functional', true],
  ['for (const n of [1]) {}', 'technique:looping', true],
  ['// for (;;) {}', 'technique:looping', false],
  ['class A implements B {}', 'technique:inheritance', false],
  ['type A = { [K in B]: 1 }', 'paradigm:generic', false],
  ['new Map()', 'uses:Map', true],
])('tags %s with %s: %s', (code, tag, isTagged) => {
  expect(tagsOf({ 'a.ts': code }).includes(tag)).toBe(isTagged)
})

it("puts the advice in the summary too, as Exercism's website has no text for our keys", () => {
  const advice = { rule: 'any', grade: 'actionable', file: 'a_b.ts', line: 3 } as const
  const { summary } = analysisOf('clock', [{ ...advice, message: 'Use `Array<T>`, not <b>.' }])
  expect(summary).toContain('- a\\_b.ts, line 3: Use `Array<T>`, not \\<b\\>.')
})
