// Judges a folder, and puts the verdict in the terms of Exercism's test runner interface.
import os from 'node:os'
import { packageRoot } from '../base/installation'
import type { Notice } from '../base/notice'
import { count, lines, paragraphs } from '../base/words'
import { withEvaluator } from '../evaluate/evaluator'
import type { Target } from '../evaluate/target'
import type { OutlinedTest } from '../runner/checker/report'
import { JOB_FOLDER, jobFor } from '../runner/job'
import type { CodeFrame, TestResult, Verdict } from '../runner/verdict'
import { folderTarget } from './assignment'
import type { ExerciseFolder } from './folder'
import { errorResults, type Results, type TestReport, testResults } from './results'
import { specIn } from './spec'

/** Exercism ends a runner after 20 seconds, and the results must be on disk by then. */
const DEADLINE_SECONDS = 18

const SCRATCH = new RegExp(
  `(?:[A-Z]:)?[^\\s'"(]*reprise-\\w{6}(?:[/\\\\]job[/\\\\]${JOB_FOLDER.replaceAll('/', '.')})?`,
  'g',
)

function withoutPaths(text: string, folder: ExerciseFolder): string {
  const folders = [folder.path, packageRoot, os.homedir()].filter((place) => place.length > 1)
  return folders.reduce((rest, each) => rest.replaceAll(each, '.'), text.replace(SCRATCH, '.'))
}

const positionOf = (frame: Pick<CodeFrame, 'file' | 'line'> | undefined): string | undefined =>
  frame && `at ${frame.file}:${frame.line}`

/** Exercism compiles first, and runs nothing if that fails. */
function whyNoTests({ kind, message, frame, tests, typeErrors }: Verdict): string | undefined {
  const errors = typeErrors.map(
    (error) => `${error.file}:${error.line}:${error.column} ${error.message}`,
  )
  const isCutShort =
    (kind === 'timeout' || kind === 'out-of-memory' || kind === 'crash') &&
    tests.some((test) => test.interrupted)
  const hasFinishedOne = tests.filter(({ status }) => status !== 'not-run').length > 1
  const cause =
    isCutShort && hasFinishedOne ? undefined : message && lines(message, positionOf(frame))
  return paragraphs(cause, lines(...errors)) || undefined
}

interface Context {
  readonly verdict: Verdict
  readonly outline: readonly OutlinedTest[]
  readonly folder: ExerciseFolder
}

function reportOf(test: TestResult, at: number, { verdict, outline, folder }: Context): TestReport {
  const { name, status, declaredAt } = test
  const { file, line = 0, block } = declaredAt ?? {}
  const isAround = (each: OutlinedTest): boolean =>
    each.file === file && each.firstLine <= line && line <= each.lastLine
  const message =
    status === 'not-run'
      ? 'This test did not run, because an earlier one never finished.'
      : test.message && paragraphs(test.message, positionOf(test.frame))
  // The format has no place for what was printed while the solution loaded.
  const output = (at === 0 ? (verdict.output ?? '') : '') + (test.output ?? '')
  const hasFinished = status !== 'not-run' && !test.interrupted
  return {
    name,
    status: hasFinished ? status : 'error',
    message: message && withoutPaths(message, folder),
    output: withoutPaths(output, folder) || undefined,
    test_code: (
      outline.findLast((each) => isAround(each) && each.name === name) ?? outline.findLast(isAround)
    )?.code,
    task_id: folder.records.config.custom?.['flag.tests.task-per-describe'] ? block : undefined,
  }
}

/** Our own message names limits and options that do not apply here. */
function outOfTime(verdict: Verdict, seconds: number): Verdict {
  const message = lines(
    `The tests did not finish in ${count(seconds, 'second')}.`,
    verdict.timeoutCause,
  )
  const tests = verdict.tests.map((test) => (test.interrupted ? { ...test, message } : test))
  return { ...verdict, message, tests }
}

/** Run it from inside the folder, so that every path in a message is a plain file name. */
export async function resultsFor(
  folder: ExerciseFolder,
  timeout?: number,
): Promise<{ results: Results; notices: readonly Notice[] }> {
  // A test runner is given anybody's code.
  const { packageFolders } = specIn(folder, { within: folder.path })
  const own = folderTarget(folder)
  const target: Target = { ...own, spec: { ...own.spec, packageFolders }, trust: 'confined' }
  const deadline =
    timeout === undefined ? Date.now() + (DEADLINE_SECONDS - process.uptime()) * 1000 : undefined
  const [outline, evaluated] = await withEvaluator({ timeout, deadline }, (evaluator) =>
    Promise.all([
      evaluator.checker.outline(jobFor(target.spec, target.code)),
      evaluator.evaluate(target),
    ]),
  )
  const verdict =
    evaluated.kind === 'timeout' ? outOfTime(evaluated, timeout ?? DEADLINE_SECONDS) : evaluated

  const { notices } = verdict
  const error = whyNoTests(verdict)
  if (error !== undefined) return { results: errorResults(withoutPaths(error, folder)), notices }
  const reports = verdict.tests.map((test, at) => reportOf(test, at, { verdict, folder, outline }))
  return { results: testResults(reports), notices }
}
