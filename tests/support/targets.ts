import { Evaluator, type EvaluatorOptions } from '../../src/evaluate/evaluator'
import { createTarget, type Target } from '../../src/evaluate/target'
import { trackSpec } from '../../src/evaluate/load-target'
import type { Spec } from '../../src/runner/job'
import { findExercise } from '../../src/track/track'

export const clockSpec = trackSpec(findExercise('clock')!)

/** A spec of a few lines, which imports from './solution'. */
export function specOf(text: string): Spec {
  const files = { 'solution.spec.ts': text }
  return {
    dialect: 'track',
    solution: 'solution.ts',
    testFiles: Object.keys(files),
    files,
    folder: process.cwd(),
  }
}

export function targetOf(spec: Spec, code: string, helpers: Record<string, string> = {}): Target {
  const files = Object.entries({ 'solution.ts': code, ...helpers }).map(([name, text]) => [
    name,
    Buffer.from(text),
  ])
  return createTarget({
    name: 'candidate',
    raw: { entry: 'solution.ts', files: Object.fromEntries(files) },
    folder: process.cwd(),
    spec,
    trust: 'full',
    origin: { kind: 'file' },
  })
}

export const DOUBLE = specOf(`import { double } from './solution'
it('one', () => expect(double(1)).toBe(2))
it('two', () => expect(double(2)).toBe(4))
it('three', () => expect(double(3)).toBe(6))
`)

/** A right `double`, except for what it does first when it is given 2. */
export const onTwo = (code: string) =>
  `export function double(n: number): number {\n  if (n === 2) { ${code} }\n  return n * 2\n}`

/** One warm evaluator for a whole test file. */
export function sharedEvaluator(options?: EvaluatorOptions) {
  const evaluator = new Evaluator(options)
  afterAll(() => evaluator.close())
  return (...parts: Parameters<typeof targetOf>) => evaluator.evaluate(targetOf(...parts))
}
