import { UserError } from '../base/errors'
import type { TestFilter } from '../runner/job'
import type { Verdict } from '../runner/verdict'
import type { Evaluator } from './evaluator'
import type { Target } from './target'

export function withFilter(target: Target, filter: TestFilter): Target {
  return { ...target, spec: { ...target.spec, filter } }
}

/** With `text`, the verdict is partial: it is for the tests whose names contain that. */
export async function evaluateMatching(
  evaluator: Evaluator,
  target: Target,
  text: string | undefined,
): Promise<Verdict> {
  if (text === undefined) return evaluator.evaluate(target)
  const verdict = await evaluator.evaluate(withFilter(target, { text }))
  if (verdict.kind !== 'no-tests') return verdict
  throw new UserError(
    `No test has "${text}" in its name. Give some words from a title in ${target.spec.testFiles.join(' or ')}.`,
  )
}
