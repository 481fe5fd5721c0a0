import { isFile } from '../../base/files'
import { UserError } from '../../base/user-error'
import { codeChanges } from '../../compare/code-diff'
import { withJudge } from '../../runner/runner'
import { scoreOf, testChanges, type Verdict } from '../../runner/verdict'
import { inline, paragraphs, table } from '../../terminal/text'
import { codeChangesView, testChangesView } from '../../terminal/views/diff'
import { scoreView } from '../../terminal/views/verdict'
import {
  type Assignment,
  type Entry,
  warnOfEncodings,
  withoutOwnTests,
} from '../../workspace/assignment'
import { resolveCandidate } from '../../workspace/candidates'
import { hashOfCode } from '../../workspace/code'
import { readHistory } from '../../workspace/history'
import { iterationName, ME } from '../../workspace/iteration'
import { codeOf } from '../../workspace/iteration-files'
import { needWorkspace } from '../../workspace/workspace'
import { chooseWithCandidates } from '../choose-assignment'
import { type ConsentOptions, mayRun } from '../consent'
import { type JsonOption, report } from '../output'

type Word = string | undefined
type Options = JsonOption & ConsentOptions & { readonly timeout?: number }

/** The latest step: from the last iteration to the working copy, or else the one before that. */
function latestStep(assignment: Assignment): string[] {
  const { iterations } = readHistory(needWorkspace(assignment.workspace), ME, assignment.slug)
  const latest = iterations.at(-1)
  if (latest === undefined) {
    throw new UserError(
      `There is no iteration yet. Name two candidates: reprise diff ${assignment.slug} current ref/1`,
    )
  }
  const isEdited =
    isFile(assignment.solutionFile) &&
    hashOfCode(assignment.current().code) !== hashOfCode(codeOf(latest))
  return (isEdited ? [latest] : iterations.slice(-2)).map(iterationName)
}

function judgeBoth(a: Entry, b: Entry, { timeout }: Options): Promise<[Verdict, Verdict]> {
  return withJudge({ timeoutSeconds: timeout }, (judge) =>
    Promise.all([judge.judge(a.spec, a.candidate), judge.judge(b.spec, b.candidate)]),
  )
}

export async function run(first: Word, second: Word, third: Word, options: Options): Promise<void> {
  const { assignment, names } = await chooseWithCandidates([first, second, third])
  const [from, to] = names.length > 0 ? names : latestStep(assignment)
  const a = withoutOwnTests(resolveCandidate(assignment, from))
  const b = withoutOwnTests(resolveCandidate(assignment, to))
  warnOfEncodings(a, b)
  const files = codeChanges(a.candidate, b.candidate)

  const hasSpecs = [a, b].every(({ spec }) => spec.testFiles.length > 0)
  const verdicts =
    hasSpecs && (await mayRun([a, b], options)) ? await judgeBoth(a, b, options) : undefined
  const changes = verdicts && testChanges(...verdicts)
  const [before, after] = [a, b].map(({ candidate }, side) => ({
    name: candidate.name,
    score: verdicts?.[side] && scoreOf(verdicts[side]),
  }))
  const sides = [before, after].filter((side) => side !== undefined)

  const [jsonA, jsonB] = sides.map(({ name, score }) => ({ name, status: 'not-run', ...score }))
  const notRun = hasSpecs
    ? 'The tests were not run, because this code came from someone else. --run runs them.'
    : 'There was nothing to run: no spec came with this code.'
  report(options, { a: jsonA, b: jsonB, files, ...changes }, (width) =>
    paragraphs(
      codeChangesView(files, a.candidate.name, b.candidate.name),
      changes &&
        table(
          sides.map(({ name, score }) => [inline(name), score ? scoreView(score) : '']),
          Infinity,
        ),
      changes ? testChangesView(changes, width) : notRun,
    ),
  )
}
