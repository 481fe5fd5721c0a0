// One solution, as plain data for a page.
import type { SourceFiles } from '../base/source-text'
import { UserError } from '../base/user-error'
import { cut } from '../base/words'
import type { Finding } from '../compare/finding'
import type { TestResult, Verdict } from '../runner/verdict'
import { readHistory } from '../workspace/history'
import { EXAMPLE, type Iteration } from '../workspace/iteration'
import type { Desk } from './desk'
import { discussionOf } from './discussion'
import type { SolutionKey } from './scope'
import { type Standing, standingOf } from './standing'
import type { Work } from './syllabus'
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

export interface Step {
  readonly number: number
  readonly createdAt: string
  readonly note: string | undefined
  readonly entry: string
  readonly files: SourceFiles
  readonly standing: Standing
  /** It is judged by tests that came with it, and not by the track's. */
  readonly hasOwnSpec: boolean
  readonly run: Run | undefined
  /** Known only after a run of their own. */
  readonly findings: readonly Finding[] | undefined
  readonly canExamine: boolean
  readonly threads: readonly Thread[]
}

export interface Solution {
  readonly author: string
  readonly exercise: string
  readonly steps: readonly Step[]
  readonly problems: readonly string[]
}

const short = (text: string | undefined): string | undefined => text && cut(text, MAX_TEXT)

function runOf({ tests, typeErrors, message, output }: Verdict, { candidate }: Work): Run {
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
        frame && Object.hasOwn(candidate.files, nameOf(frame.file))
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

function stepOf(desk: Desk, iteration: Iteration, problems: string[]): Step {
  const { number, createdAt, note, entry, slug, author } = iteration
  const work = desk.syllabus.workOf(iteration)
  const standing = standingOf(iteration, desk.syllabus.lessonFor(slug))
  // Someone else's copy of this code may have been run. This one stays a claim until it is.
  const verdict =
    standing.isDue && author !== EXAMPLE ? undefined : desk.verdicts.knownVerdict(work)
  const discussion = discussionOf(desk.workspace, iteration)
  problems.push(...discussion.problems, ...(work.candidate.notices ?? []))
  return {
    ...{ number, createdAt, note, entry, standing },
    files: work.candidate.files,
    hasOwnSpec: iteration.spec !== undefined,
    run: verdict && runOf(verdict, work),
    findings: verdict && desk.verdicts.knownFindings(work),
    canExamine: verdict !== undefined && desk.verdicts.canExamine(work, verdict),
    threads: discussion.threads,
  }
}

export function solutionOf(desk: Desk, { author, slug }: SolutionKey): Solution {
  const { iterations, damaged } = readHistory(desk.workspace, author, slug)
  const problems = damaged.map(({ problem }) => problem)
  const steps = iterations.flatMap((iteration) => {
    try {
      return [stepOf(desk, iteration, problems)]
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      problems.push(error.message)
      return []
    }
  })
  return { author, exercise: slug, steps, problems: [...new Set(problems)] }
}
