import { UserError } from '../../base/errors'
import { isFile } from '../../base/files'
import { paragraphs } from '../../base/words'
import { codeChanges } from '../../compare/code-diff'
import type { Assignment } from '../../evaluate/assignment'
import { withEvaluator } from '../../evaluate/evaluator'
import {
  type Target,
  warnOfEncodings,
  warnOfKnownFlaws,
  withConsent,
  withoutOwnTests,
} from '../../evaluate/target'
import { iterationTarget } from '../../evaluate/load-target'
import { resolveTargets } from '../../resolve/resolve'
import { scoreOf, testChanges, type Verdict } from '../../runner/verdict'
import { inline, table } from '../../terminal/text'
import { codeChangesView, testChangesView } from '../../terminal/views/diff'
import { scoreView } from '../../terminal/views/verdict'
import { hashOfCode } from '../../workspace/code'
import { readHistory } from '../../workspace/history'
import { ME } from '../../workspace/iteration'
import { codeOf } from '../../workspace/iteration-files'
import { needWorkspace } from '../../workspace/workspace'
import { type ConsentOptions, mayRun } from '../consent'
import { type JsonOption, report } from '../output'

type Word = string | undefined
type Options = JsonOption & ConsentOptions & { readonly timeout?: number }

/** The latest step: from the last iteration to the working copy, or else the one before that. */
function latestStep(assignment: Assignment): Target[] {
  const { iterations } = readHistory(needWorkspace(assignment.workspace), ME, assignment.slug)
  const latest = iterations.at(-1)
  if (latest === undefined) {
    throw new UserError(
      `There is no iteration yet. Name two candidates: reprise diff ${assignment.slug} current ref/1`,
    )
  }
  const isEdited =
    isFile(assignment.solutionFile) &&
    hashOfCode(assignment.current().raw) !== hashOfCode(codeOf(latest))
  return (isEdited ? [latest] : iterations.slice(-2)).map((each) =>
    iterationTarget(each, assignment),
  )
}

function evaluateBoth(a: Target, b: Target, { timeout }: Options): Promise<[Verdict, Verdict]> {
  return withEvaluator({ timeout }, async (evaluator) => [
    await evaluator.evaluate(withConsent(a)),
    await evaluator.evaluate(withConsent(b)),
  ])
}

export async function run(first: Word, second: Word, third: Word, options: Options): Promise<void> {
  const { assignment, targets } = resolveTargets([first, second, third])
  const [from, to] = targets.length > 0 ? targets : latestStep(assignment)
  const a = withoutOwnTests(from ?? assignment.current())
  const b = withoutOwnTests(to ?? assignment.current())
  warnOfEncodings(a, b)
  warnOfKnownFlaws(a, b)
  const files = codeChanges(a.code, b.code)

  const hasSpecs = [a, b].every(({ spec }) => spec.testFiles.length > 0)
  const verdicts =
    hasSpecs && (await mayRun([a, b], options)) ? await evaluateBoth(a, b, options) : undefined
  const changes = verdicts && testChanges(...verdicts)
  const [before, after] = [a, b].map(({ name }, side) => ({
    name,
    score: verdicts?.[side] && scoreOf(verdicts[side]),
  }))
  const sides = [before, after].filter((side) => side !== undefined)

  const [jsonA, jsonB] = sides.map(({ name, score }) => ({ name, status: 'not-run', ...score }))
  const notRun = hasSpecs
    ? 'The tests were not run, because this code came from someone else. --run runs them.'
    : 'There was nothing to run: no spec came with this code.'
  report(options, { a: jsonA, b: jsonB, files, ...changes }, (width) =>
    paragraphs(
      codeChangesView(files, a.name, b.name),
      changes &&
        table(
          sides.map(({ name, score }) => [inline(name), score ? scoreView(score) : '']),
          Infinity,
        ),
      changes ? testChangesView(changes, width) : notRun,
    ),
  )
}
