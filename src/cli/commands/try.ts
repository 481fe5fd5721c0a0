import { UserError } from '../../base/errors'
import { shownPath } from '../../base/files'
import { firstLine, paragraphs } from '../../base/words'
import type { Assignment } from '../../evaluate/assignment'
import { fileTarget } from '../../evaluate/load-target'
import { type Target, withConsent } from '../../evaluate/target'
import { Playground } from '../../playground/playground'
import { type Trial, wentWell } from '../../playground/trial'
import { resolveCandidate } from '../../resolve/candidate'
import { findAssignment, resolveAssignment } from '../../resolve/resolve'
import { Checker } from '../../runner/checker/checker'
import { paint } from '../../terminal/paint'
import { clip, inline, table, wrap } from '../../terminal/text'
import { trialView } from '../../terminal/views/trial'
import { examplesIn, textOf } from '../../track/examples'
import { needExercise } from '../../track/exercise'
import { layOutExample } from '../../workspace/example-file'
import { startExercise } from '../../workspace/working-copy'
import { needWorkspace } from '../../workspace/workspace'
import { type ConsentOptions, needConsent } from '../consent'
import {
  EXIT,
  type ExitCode,
  type JsonOption,
  outputWidth,
  print,
  printJson,
  report,
} from '../output'
import { repl } from '../repl'

interface Options extends JsonOption, ConsentOptions {
  readonly example?: number | true
  readonly candidate?: string
  readonly timeout?: number
}

/** `value` and `type` are those of the last step that has them. */
function trialJson(trial: Trial): object {
  const { steps, typeErrors } = trial
  const last = steps.findLast((step) => 'code' in step)
  return {
    status: wentWell(trial) ? 'pass' : 'fail',
    value: last?.value,
    type: last?.type,
    steps,
    typeErrors,
  }
}

async function withPlayground<Result>(
  current: () => Target,
  { timeout }: Options,
  work: (playground: Playground) => Promise<Result>,
): Promise<Result> {
  const checker = new Checker()
  const playground = new Playground(current, checker, timeout)
  return work(playground).finally(() => [playground, checker].forEach((each) => each.close()))
}

function listExamples(assignment: Assignment, options: Options): void {
  const { slug } = assignment
  const examples = examplesIn(assignment.instructions()).map(({ heading, lines }, index) => ({
    number: index + 1,
    heading,
    code: lines.map(({ text }) => text).join('\n'),
  }))
  report(options, { exercise: slug, examples }, (width) => {
    if (examples.length === 0) return `The instructions of ${slug} have no examples to run.`
    const rows = examples.map(({ number, heading, code }) => [
      String(number),
      inline(heading),
      paint.dim(inline(firstLine(code))),
    ])
    return paragraphs(
      table(rows, Infinity)
        .split('\n')
        .map((row) => clip(row, width))
        .join('\n'),
      `To run one and edit it: reprise try ${slug} --example 1`,
    )
  })
}

async function runExample(
  assignment: Assignment,
  number: number,
  options: Options,
): Promise<ExitCode> {
  const { slug } = assignment
  const exercise = needExercise(assignment, 'examples')
  const example = examplesIn(assignment.instructions())[number - 1]
  if (example === undefined)
    throw new UserError(
      `${slug} has no example ${number}. \`reprise try ${slug} --example\` lists them.`,
    )
  const workspace = needWorkspace(assignment.workspace)
  startExercise(workspace, exercise)
  const file = layOutExample(workspace, slug, number, textOf(example))
  const current = (): Target => fileTarget(file, file, assignment.spec())
  const trial = await withPlayground(current, options, (playground) => playground.run(undefined))
  const next = `Edit ${paint.cyan(inline(shownPath(file)))}, and run this again. A line that is only an expression shows its value and its type.`
  report(options, { file: shownPath(file), ...trialJson(trial) }, (width) =>
    paragraphs(trialView(trial, width), wrap(next, width)),
  )
  return wentWell(trial) ? EXIT.success : EXIT.doesNotPass
}

/** Inside a solution's folder the exercise may be left out, so a lone word can be either. */
function splitWords(
  first: string | undefined,
  second: string | undefined,
): [Assignment, string | undefined] {
  if (first === undefined || second !== undefined) return [resolveAssignment(first), second]
  const named = /^[^()'"`]{1,200}$/.test(first) ? findAssignment(first) : undefined
  const here = named === undefined ? findAssignment(undefined) : undefined
  return here ? [here, first] : [named ?? resolveAssignment(first), undefined]
}

export async function run(
  first: string | undefined,
  second: string | undefined,
  options: Options,
): Promise<ExitCode | void> {
  const [assignment, expression] = splitWords(first, second)
  if (options.example !== undefined && expression !== undefined)
    throw new UserError('Give an expression or --example, and not both.')
  if (options.example === true) return listExamples(assignment, options)
  if (options.example !== undefined) return runExample(assignment, options.example, options)

  await needConsent([resolveCandidate(assignment, options.candidate)], options)
  const current = (): Target => withConsent(resolveCandidate(assignment, options.candidate))
  return withPlayground(current, options, async (playground) => {
    if (expression !== undefined) {
      const trial = await playground.run(expression)
      report(options, trialJson(trial), (width) => trialView(trial, width))
      return wentWell(trial) ? EXIT.success : EXIT.doesNotPass
    }
    if (process.stdin.isTTY && !options.json)
      print(
        wrap(
          `Type some TypeScript. It can use every name in ${inline(current().code.entry)}, as you last saved it. Ctrl+D ends this.`,
          outputWidth(),
        ),
      )
    return repl(playground, (trial) =>
      options.json ? printJson(trialJson(trial), 0) : print(trialView(trial, outputWidth())),
    )
  })
}
