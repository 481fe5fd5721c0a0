// One solution, as plain data for a page.
import { UserError } from '../base/errors'
import { messagesOf } from '../base/notice'
import type { SourceFiles } from '../base/source-text'
import { cut } from '../base/words'
import { type RecordedChallenge, recordedChallenges } from '../challenge/history'
import type { Finding } from '../compare/finding'
import type { Code } from '../runner/job'
import type { TestResult, Verdict } from '../runner/verdict'
import { readHistory } from '../workspace/history'
import { EXAMPLE, type Iteration } from '../workspace/iteration'
import { discussionOf } from './discussion'
import { canExamine } from './findings'
import { type ResultSummary, summarizeResult } from './result-summary'
import type { Review } from './review'
import type { SolutionKey } from './scope'
import type { Thread } from './threads'

const MAX_TEXT = 4000

export interface TestOutcome extends Pick<TestResult, 'name' | 'status' | 'message' | 'output'> {
  /** Where the failure went through the learner's code, if it did. */
  readonly place?: { readonly file: string; readonly line: number }
}

export interface Run {
  readonly message?: string
  readonly output?: string
  readonly tests: readonly TestOutcome[]
  readonly typeErrors: readonly {
    readonly file: string
    readonly line: number
    readonly message: string
  }[]
}

export interface IterationView {
  readonly number: number
  readonly createdAt: string
  readonly note: string | undefined
  readonly entry: string
  readonly files: SourceFiles
  readonly result: ResultSummary
  /** It is judged by tests that came with it, and not by the track's. */
  readonly hasOwnSpec: boolean
  readonly run: Run | undefined
  /** Known only after a run of their own. */
  readonly findings: readonly Finding[] | undefined
  readonly canExamine: boolean
  /** Those that it has been checked against. */
  readonly challenges: readonly RecordedChallenge[]
  readonly threads: readonly Thread[]
}

export interface Solution {
  readonly author: string
  readonly exercise: string
  readonly steps: readonly IterationView[]
  readonly problems: readonly string[]
}

const short = (text: string | undefined): string | undefined => text && cut(text, MAX_TEXT)

function runOf({ tests, typeErrors, message, output }: Verdict, code: Code): Run {
  const nameOf = (file: string): string => file.replaceAll('\\', '/')
  return {
    message: short(message),
    output: short(output),
    tests: tests.map(({ name, status, frame, ...test }) => ({
      name,
      status,
      message: short(test.message),
      output: short(test.output),
      place:
        frame && Object.hasOwn(code.files, nameOf(frame.file))
          ? { file: nameOf(frame.file), line: frame.line }
          : undefined,
    })),
    typeErrors: typeErrors.map((each) => ({
      file: nameOf(each.file),
      line: each.line,
      message: cut(each.message, MAX_TEXT),
    })),
  }
}

function iterationViewOf(
  review: Review,
  iteration: Iteration,
  problems: string[],
): Omit<IterationView, 'challenges'> {
  const { number, createdAt, note, entry, slug, author } = iteration
  const item = review.itemOf(iteration)
  const { target } = item
  const result = summarizeResult(iteration, review.exercises.get(slug))
  // Someone else's copy of this code may have been run. This one stays a claim until it is.
  const verdict =
    result.isDue && author !== EXAMPLE ? undefined : review.evaluator.cachedVerdict(target)
  const discussion = discussionOf(review.workspace, iteration)
  problems.push(
    ...discussion.problems,
    ...messagesOf(target.notices.filter(({ kind }) => kind === 'encoding')),
  )
  return {
    ...{ number, createdAt, note, entry, result },
    files: target.code.files,
    hasOwnSpec: iteration.spec !== undefined,
    run: verdict && runOf(verdict, target.code),
    findings: verdict && review.findings.get(item),
    canExamine: canExamine(item, verdict),
    threads: discussion.threads,
  }
}

export function solutionOf(review: Review, { author, slug }: SolutionKey): Solution {
  const { iterations, damaged } = readHistory(review.workspace, author, slug)
  const problems = damaged.map(({ problem }) => problem)
  const challenges = recordedChallenges(
    review.workspace,
    review.exercises.get(slug).exercise,
    iterations,
  )
  const steps = iterations.flatMap((iteration, index) => {
    try {
      return [
        { ...iterationViewOf(review, iteration, problems), challenges: challenges[index] ?? [] },
      ]
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      problems.push(error.message)
      return []
    }
  })
  return { author, exercise: slug, steps, problems: [...new Set(problems)] }
}
